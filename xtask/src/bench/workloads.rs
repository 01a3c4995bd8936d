//! Whole programs, beside a peer that speaks `replay`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::measure::{measure, median};

/// A case is repeated until it takes this many seconds, so that start-up hardly counts.
const LONG_ENOUGH: f64 = 0.2;
/// The two commands take short turns, so that a change in the machine's speed meets both.
const TURNS: usize = 15;

/// `peer` is the words of a command, and is empty if there is none.
pub(super) fn compare(
    lastx: &str,
    peer: &[String],
    files: &[PathBuf],
    scratch: &Path,
) -> Result<()> {
    println!("| workload | lastx, ms | peer, ms | times faster | middle half |");
    println!("| --- | --: | --: | --: | --: |");
    for file in files {
        let text =
            fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))?;
        let (head, case) = text.split_at(text.find("\ncase ").context("a workload has a case")?);
        let model = head
            .lines()
            .find_map(|line| line.strip_prefix("model "))
            .context("it names a model")?;
        let workload = Workload { head, case, scratch };

        let name = file.file_stem().unwrap_or_default().display();
        let ours = Timer::new(&workload, vec![lastx.into(), "replay".into()])?;
        if peer.is_empty() {
            let times: Vec<_> = (0..TURNS).map(|_| ours.milliseconds()).collect::<Result<_>>()?;
            println!("| {name} | {:.3} | | | |", median(times.into_iter()));
        } else {
            let peer = peer.iter().map(|word| word.replace("{model}", model)).collect();
            println!("| {name} | {} |", in_turns(&ours, &Timer::new(&workload, peer)?)?);
        }
    }
    Ok(())
}

/// The cells of a row: the median of each time, and the median and quartiles of the turns' ratios.
fn in_turns(ours: &Timer, theirs: &Timer) -> Result<String> {
    let turn = |_| Ok([ours.milliseconds()?, theirs.milliseconds()?]);
    let turns: Vec<_> = (0..TURNS).map(turn).collect::<Result<_>>()?;
    let [ours, theirs] = [0, 1].map(|side| median(turns.iter().map(|turn| turn[side])));
    let mut ratios: Vec<_> = turns.iter().map(|[ours, theirs]| theirs / ours).collect();
    ratios.sort_by(f64::total_cmp);
    let [low, middle, high] = [1, 2, 3].map(|quarters| ratios[TURNS * quarters / 4]);
    // The peer may be another build of lastx.
    let places = if middle < 10.0 { 2 } else { 0 };
    Ok(format!("{ours:.3} | {theirs:.3} | {middle:.places$} | {low:.places$}-{high:.places$}"))
}

/// Times one command on one workload.
struct Timer<'a> {
    workload: &'a Workload<'a>,
    command: Vec<String>,
    start_up: f64,
    repeats: u32,
}

impl<'a> Timer<'a> {
    fn new(workload: &'a Workload, command: Vec<String>) -> Result<Self> {
        let starts = (0..TURNS).map(|_| workload.repeated(&command, 0));
        let start_up = median(starts.collect::<Result<Vec<_>>>()?.into_iter());
        let mut repeats = 1;
        while workload.repeated(&command, repeats)? - start_up < LONG_ENOUGH {
            repeats *= 2;
        }
        Ok(Self { workload, command, start_up, repeats })
    }

    /// The CPU time of one case.
    fn milliseconds(&self) -> Result<f64> {
        let seconds = self.workload.repeated(&self.command, self.repeats)? - self.start_up;
        Ok(1e3 * seconds / f64::from(self.repeats))
    }
}

struct Workload<'a> {
    head: &'a str,
    case: &'a str,
    scratch: &'a Path,
}

impl Workload<'_> {
    /// The CPU seconds that a command takes over so many copies of the case.
    fn repeated(&self, command: &[String], times: u32) -> Result<f64> {
        let (input, output) = (self.scratch.join("in.keys"), self.scratch.join("out.keys"));
        let transcript = format!("{}{}", self.head, self.case.repeat(times as usize));
        fs::write(&input, &transcript)?;
        let cost = measure(command, Some(&input), Some(&output))?;
        let agrees = fs::read_to_string(&output)?.trim_end() == transcript.trim_end();
        ensure!(agrees, "`{}` does not show the recorded digits", command.join(" "));
        Ok(cost.cpu)
    }
}
