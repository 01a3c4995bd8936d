//! `lastx MODEL --each TABLE KEYS`: the same keys for each row. `docs/tables.md` gives the rules.
//!
//! The table is read twice, a few rows at a time: first for what its cells show of its decimal mark and
//! its dates, then to compute.

mod compute;
mod conventions;
mod file;
mod options;
mod output;
mod progress;
mod rows;
mod survey;
mod tidy;
mod workers;

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use lastx_core::{Model, Template};

use compute::Computer;
use file::TableFile;
pub(crate) use options::TableOptions;
use output::Layout;
use progress::Progress;
use rows::{Header, Row};
use survey::Survey;
use workers::Report;

use crate::args::Calculation;
use crate::calculate::press::Presser;
use crate::calculate::setup;
use crate::failure::{Failure, Status};

pub(crate) fn run(
    model: &'static Model,
    options: &Calculation,
    path: &Path,
    keys: &str,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let template = read_template(model, keys)?.with_options(options.key_options());
    // The state file is only read, since no row's state is the table's.
    let start = setup::read_only(model, options)?;
    for warning in template.warnings(&start) {
        Failure::doubt(&warning, keys).warn();
    }
    let mut source = TableFile::open(path, options.encoding)?;
    let header = Header::find(&source, template.names())?;
    let mut progress = Progress::new();

    let mut survey = Survey::new(&header, &options.table);
    let total = take_survey(&mut source, &header, &mut survey, &mut progress)
        .map_err(|error| Failure::file("read", &source.name, error))?;
    let conventions = survey
        .conclude()
        .map_err(|(line, doubt)| Failure::bad_input(on_line(&source.name, line, &doubt)))?;
    for (line, suspicion) in &conventions.suspicions {
        Failure::bad_input(on_line(&source.name, *line, suspicion)).warn();
    }

    let layout = Layout::begin(out, &header, conventions.result_mark, &start)?;
    let presser = Presser { max_steps: options.max_steps, trace: false };
    let computer = Computer::new(start, presser, template, &header, &conventions);
    compute(&mut source, &computer, layout, out, &mut progress, total)
}

fn read_template(model: &'static Model, keys: &str) -> Result<Template, Failure> {
    let template = Template::parse(model, keys).map_err(|it| Failure::keys(&it, keys))?;
    if template.names().is_empty() {
        return Err(Failure::bad_input("the keys name no column of the table")
            .hint("put a column's name in braces, and the keys in quotes: '{rate} 12/'"));
    }
    Ok(template)
}

/// Looks through as much as can be read again, and counts the rows if that is all of them.
fn take_survey(
    source: &mut TableFile,
    header: &Header,
    survey: &mut Survey,
    progress: &mut Progress,
) -> io::Result<Option<u64>> {
    let mut row = Row::default();
    if source.is_long_pipe() {
        let (mut body, mut next) = (header.rows(source.head()), Row::default());
        let has_first = body.read(&mut row).unwrap_or(false);
        // The last row may have been cut short.
        while has_first && body.read(&mut next).unwrap_or(false) {
            survey.note(&row);
            std::mem::swap(&mut row, &mut next);
        }
        return Ok(None);
    }
    let (mut body, mut count) = (header.rows(source.whole()?), 0);
    while body.read(&mut row)? {
        survey.note(&row);
        count += 1;
        if progress.is_due() {
            progress.show(&format!("{count} rows read"));
        }
    }
    Ok(Some(count))
}

fn compute(
    source: &mut TableFile,
    computer: &Computer,
    layout: Layout,
    out: &mut dyn Write,
    progress: &mut Progress,
    total: Option<u64>,
) -> Result<(), Failure> {
    let name = source.name.clone();
    let unreadable = |error| Failure::file("read", &name, error);
    let shares_terminal = io::stdout().is_terminal();
    let (mut done, mut failed) = (0_u64, 0);
    let mut body =
        computer.header.rows(source.whole().map_err(unreadable)?.reporting_a_guess(&name));
    let mut take = |report: &Report| {
        if shares_terminal || !report.errors.is_empty() {
            progress.clear();
        }
        out.write_all(&report.text)?;
        for (line, message) in &report.errors {
            Failure::new(Status::Calculation, on_line(&name, *line, message)).report();
        }
        (done, failed) = (done + report.rows, failed + report.errors.len());
        if progress.is_due() {
            out.flush()?;
            progress.show(&match total {
                Some(total) => {
                    format!("{done} of {total} rows ({}%)", done * 100 / total.max(done).max(1))
                }
                None => format!("{done} rows"),
            });
        }
        Ok(())
    };
    workers::compute(&mut body, computer, layout, &mut take)?.map_err(unreadable)?;
    match failed {
        0 => Ok(()),
        _ => {
            Err(Failure::new(Status::Calculation, format!("no result for {failed} of {done} rows")))
        }
    }
}

fn on_line(file: &Path, line: u64, message: &str) -> String {
    format!("{}, line {line}: {message}", file.display())
}

/// A cell or a name, short enough for a message.
fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}
