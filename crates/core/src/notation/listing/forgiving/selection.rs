//! Which entries are the program, and which are examples, titles or another program.

use std::fmt;

use super::candidate::Candidate;
use super::columns::Arrangement;
use super::fields::{Fields, Order};
use super::numbering::Numbering;
use super::prose::{self, Likeness};
use super::runs::Runs;
use super::tokens::{Setting, TextLine};
use crate::notation::listing::entry::Doubt;
use crate::notation::listing::report::{Concern, Report};
use crate::notation::listing::vocabulary::Vocabulary;

/// Plain numbers that count this far are line numbers beyond doubt.
const FEWEST_SURE: usize = 10;

#[derive(Debug)]
pub(super) struct Selection<'a> {
    /// The entries of the program, in its order.
    pub(super) taken: Vec<Candidate<'a>>,
    pub(super) is_numbered: bool,
    /// It has the line before the first step.
    pub(super) has_top: bool,
    /// For each line of the page, whether the report says what it is already, or will as an entry.
    pub(super) is_settled: Vec<bool>,
}

impl<'a> Selection<'a> {
    pub(super) fn of(
        vocabulary: &Vocabulary,
        lines: &[TextLine],
        numbering: Option<&Numbering>,
        fields: Fields,
        candidates: Vec<Candidate<'a>>,
        report: &mut Report,
    ) -> Self {
        let mut selection = Self {
            taken: Vec::new(),
            is_numbered: numbering.is_some(),
            has_top: false,
            is_settled: vec![false; lines.len()],
        };
        match numbering {
            Some(numbering) => {
                let (numbered, others) =
                    candidates.into_iter().partition(|it| it.figures.is_some());
                selection.take_numbered(vocabulary, lines, numbering, numbered, report);
                selection.fill_room(vocabulary, fields, others);
            }
            None => selection.take_unnumbered(vocabulary, lines, candidates, report),
        }
        for candidate in &selection.taken {
            selection.is_settled[candidate.line] = true;
        }
        selection.warn_of_doubtful_numbers(vocabulary, report);
        selection
    }

    /// Where the text before the program ends, without the column heads and directions next to it.
    pub(super) fn opening_end(
        &self,
        vocabulary: &Vocabulary,
        lines: &[TextLine],
        text: &str,
    ) -> usize {
        let first = self.taken.iter().map(|it| it.line).min().unwrap_or_default();
        let is_opening = |at: &usize| {
            let likeness = vocabulary.likeness(&lines[*at]);
            !self.is_settled[*at]
                && !matches!(likeness, Likeness::ColumnHeads | Likeness::Direction)
        };
        let line = lines.get((0..first).rfind(is_opening).map_or(0, |at| at + 1));
        let before = &text[..line.map_or(0, |line| line.source.start)];
        before.rfind(crate::notation::text::is_line_end).unwrap_or_default()
    }

    /// Takes the longest run of numbers that starts at the top.
    fn take_numbered(
        &mut self,
        vocabulary: &Vocabulary,
        lines: &[TextLine],
        numbering: &Numbering,
        mut numbered: Vec<Candidate<'a>>,
        report: &mut Report,
    ) {
        // How many lines of other text come before each.
        let mut is_text: Vec<_> = lines.iter().map(|line| !vocabulary.is_all_steps(line)).collect();
        for candidate in numbered.iter().filter(|it| it.is_sound(vocabulary)) {
            is_text[candidate.line] = false;
        }
        let count = |texts: &mut usize, &is_text: &bool| {
            Some(std::mem::replace(texts, *texts + usize::from(is_text)))
        };
        let texts: Vec<_> = is_text.iter().scan(0, count).collect();
        let is_apart = |a: &Candidate, b: &Candidate| {
            let between = &lines[a.line].source.within(a.entry.text.end()..b.entry.text.start);
            let runs_on = a.line == b.line && between.text.split_whitespace().nth(1).is_some();
            numbering.arrangement != Arrangement::Columns
                && (runs_on || texts[b.line] > texts[a.line] + usize::from(is_text[a.line]))
        };
        if numbering.arrangement == Arrangement::Columns {
            numbered.sort_by_key(Candidate::value);
        }
        let Runs { found: mut runs, set_aside, has_top } =
            Runs::of(vocabulary, numbering, &numbered, is_apart);
        self.has_top = has_top;
        for (candidate, reason) in set_aside {
            self.is_settled[candidate.line] = true;
            report.take(candidate.entry.text.line, reason);
        }
        let sound = |run: &[Candidate]| run.iter().filter(|it| it.is_sound(vocabulary)).count();
        let best = (0..runs.len())
            .rev()
            .max_by_key(|&at| (sound(&runs[at]) > 0, runs[at][0].value() <= 1, sound(&runs[at])));
        self.taken = best.map_or_default(|at| runs.remove(at));
        for run in runs.iter().filter(|run| sound(run) > 0) {
            for candidate in run {
                self.is_settled[candidate.line] = true;
                report.take(candidate.entry.text.line, "a step of another program");
            }
            // A guide may show the line that the last program left on display.
            if run.len() > 1 || !has_top {
                let warning = run[0]
                    .entry
                    .text
                    .remark("the numbering starts again here, and these steps are left out");
                report.warn(
                    Concern::StepLeftOut,
                    warning.suggest("a file holds one program: cut out the one that you want"),
                );
            }
        }
    }

    /// Takes entries without numbers where the numbers around them leave room.
    fn fill_room(&mut self, vocabulary: &Vocabulary, fields: Fields, others: Vec<Candidate<'a>>) {
        let has_fields = |it: &Candidate| {
            it.entry.codes.is_some() || fields.order == Order::NamesAlone || fields.named
        };
        let others: Vec<_> = others
            .into_iter()
            .filter(|it| it.clean && it.is_sound(vocabulary) && has_fields(it))
            .collect();
        let within = |lines: std::ops::Range<usize>| {
            &others[others.partition_point(|it| it.line < lines.start)
                ..others.partition_point(|it| it.line < lines.end.max(lines.start))]
        };
        let (numbered, mut is_sparse) = (std::mem::take(&mut self.taken), false);
        for (at, candidate) in numbered.iter().enumerate() {
            let last = numbered[..at].last();
            if last.map_or(candidate.value() > 1, |it| {
                it.value() < candidate.value() && !it.leads_to(candidate, vocabulary)
            }) {
                let mut between = within(last.map_or(0, |it| it.line + 1)..candidate.line);
                if last.is_none() && between.last().is_some_and(|it| it.line + 1 < candidate.line) {
                    between = &[];
                }
                is_sparse |= !between.is_empty();
                self.taken.extend_from_slice(between);
            }
            self.taken.push(candidate.clone());
        }
        // Where only some steps have numbers, the last need not.
        let after = within(numbered.last().map_or(0, |it| it.line + 1)..usize::MAX);
        for candidate in after.iter().filter(|_| is_sparse) {
            if self
                .taken
                .last()
                .is_some_and(|last| candidate.entry.text.line <= last.entry.text.line + 1)
            {
                self.taken.push(candidate.clone());
            }
        }
    }

    fn take_unnumbered(
        &mut self,
        vocabulary: &Vocabulary,
        lines: &[TextLine],
        mut candidates: Vec<Candidate<'a>>,
        report: &mut Report,
    ) {
        let line = |it: &Candidate| &lines[it.line];
        candidates.retain(|it| {
            (it.entry.codes.is_some() || it.entry.is_named())
                && !it.is_furniture(vocabulary, line(it))
        });
        // Fences and headings set steps apart, unless they would leave none.
        let keeps: [&dyn Fn(&Candidate) -> bool; 2] =
            [&|it| line(it).setting == Setting::Fenced, &|it| !line(it).is_about_use];
        for keep in keeps {
            if candidates.iter().any(|it| it.clean && keep(it)) {
                candidates.retain(keep);
            }
        }
        self.taken = without_sentences(vocabulary, lines, candidates);
        self.arrange_columns(vocabulary, report);
    }

    /// Without numbers to say otherwise, columns of codes follow one another, and names run across.
    fn arrange_columns(&mut self, vocabulary: &Vocabulary, report: &mut Report) {
        let is_apart = |pair: &[Candidate]| pair[1].entry.text.start > pair[0].entry.text.end() + 1;
        let mut neighbours =
            self.taken.windows(2).filter(|pair| pair[0].line == pair[1].line).peekable();
        if let Some(second) = neighbours.peek().map(|pair| pair[1].entry.text)
            && neighbours.all(is_apart)
        {
            report.warn(
                Concern::Arrangement,
                second.remark("the columns are read downward, one after another"),
            );
            let rows = self.taken.chunk_by(|a, b| a.line == b.line);
            let mut cells: Vec<_> = rows.flat_map(|row| row.iter().cloned().enumerate()).collect();
            cells.sort_by_key(|&(column, _)| column);
            self.taken = cells.into_iter().map(|(_, candidate)| candidate).collect();
        }
        let column = |it: &Candidate| {
            let (first, second) =
                it.entry.text.text.split_once("  ").or(it.entry.text.text.split_once('\t'))?;
            let is_several =
                it.length(vocabulary) > 1 && (it.entry.codes.is_none() || it.entry.name.is_none());
            let blanks = if it.entry.text.text.contains('\t') {
                return is_several.then_some(0);
            } else {
                second.len() - second.trim_start().len()
            };
            is_several.then(|| first.chars().count() + blanks)
        };
        if let Some(pair) = self
            .taken
            .windows(2)
            .find(|pair| column(&pair[0]).is_some() && column(&pair[0]) == column(&pair[1]))
        {
            let warning = pair[0]
                .entry
                .text
                .remark("the steps are read across, although they stand in columns");
            report.warn(
                Concern::Arrangement,
                warning.suggest("if they run downward, number them or put one on each line"),
            );
        }
    }

    /// `1 ENTER`, `2 +` and `3 *` may be three steps or six.
    fn warn_of_doubtful_numbers(&self, vocabulary: &Vocabulary, report: &mut Report) {
        let is_doubtful = |(candidate, count): (&Candidate, usize)| {
            let step = candidate.entry.text.text.strip_prefix(&format!("{count} "));
            let steps = candidate.entry.terms().last().and_then(|term| term.meaning.steps.first());
            let name = steps.map_or("", |&step| &vocabulary.steps[step].name);
            // No digit is keyed just before a recall, a label or another number.
            let takes_number = !name.starts_with(|c: char| c.is_ascii_digit() && name.len() == 1)
                && !name.starts_with("LBL")
                && !name.starts_with("RCL");
            step.is_some_and(|step| !step.starts_with(' '))
                && candidate.entry.codes.is_none()
                && takes_number
        };
        if (2..FEWEST_SURE).contains(&self.taken.len())
            && self.taken.iter().zip(1..).all(is_doubtful)
        {
            let (what, remedy) = if self.is_numbered {
                ("line numbers", "give each a line of its own if they are digit keys")
            } else {
                ("digit keys", "write them as `01` and `02` if they are line numbers")
            };
            let warning = self.taken[0]
                .entry
                .text
                .remark(format!("the figures that begin these lines are taken as {what}"));
            report.warn(Concern::Arrangement, warning.suggest(remedy));
        }
    }
}

/// Unnumbered entries without those at either end that are likelier to be sentences.
fn without_sentences<'a>(
    vocabulary: &Vocabulary,
    lines: &[TextLine],
    mut candidates: Vec<Candidate<'a>>,
) -> Vec<Candidate<'a>> {
    let line = |it: &Candidate| &lines[it.line];
    // A sentence may begin with a key's name: `Mean of the inputs`.
    let begins_paragraph = |it: &Candidate| {
        lines[..it.line].last().is_none_or(|above| above.source.line + 1 < line(it).source.line)
    };
    // So may a remark with a number: `11 steps, and no registers`.
    let is_lone_count = |it: &Candidate| {
        let below = lines.get(it.line + 1);
        let ends_paragraph = below.is_none_or(|below| below.source.line > line(it).source.line + 1);
        let is_faulty = matches!(it.entry.doubt, Some((Doubt::Unknown, _)));
        ends_paragraph
            && !is_faulty
            && it.entry.terms().len() == 1
            && !vocabulary.is_word(line(it), 0)
    };
    let is_clean = |it: &&Candidate| it.clean;
    let ends = candidates.iter().find(is_clean).zip(candidates.iter().rfind(is_clean));
    let ends = ends.map(|(first, last)| (first.line, last.line));
    let places: Vec<_> = candidates.iter().map(|it| it.line).collect();
    // Whether other text lies between it and the steps that are beyond doubt.
    let is_cut_off = |it: &Candidate| {
        let Some((first, last)) = ends else { return false };
        let count = |end| places.partition_point(|&at| at < end);
        let mut between = [(it.line, first), (last, it.line)].into_iter();
        between.any(|(start, end)| start < end && count(end) - count(start) < end - start)
    };
    let is_step = |it: &Candidate| {
        let is_sentence = prose::is_title(line(it))
            || begins_paragraph(it) && (it.entry.codes.is_some() || is_lone_count(it));
        it.clean || !is_sentence && !is_cut_off(it)
    };
    let first = candidates.iter().position(is_step).unwrap_or(candidates.len());
    candidates.truncate(candidates.iter().rposition(is_step).map_or(0, |last| last + 1).max(first));
    candidates.split_off(first)
}

impl Candidate<'_> {
    /// Whether it only happens to read as a step: `Test 1`, `Page  12`, `R1  20`.
    fn is_furniture(&self, vocabulary: &Vocabulary, line: &TextLine) -> bool {
        let is_own_name =
            self.entry.terms().first().is_some_and(|term| vocabulary.is_own_name(term.text.text));
        let is_doubtful = !self.entry.is_named()
            || !self.clean
            || prose::is_capitalised(line.text(0)) && !is_own_name;
        is_doubtful
            && matches!(
                vocabulary.likeness(line),
                Likeness::ColumnHeads | Likeness::AboutUse | Likeness::RegisterNote
            )
            && (self.entry.codes.is_none() || !self.entry.is_named())
    }
}

impl fmt::Display for Selection<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = || self.taken.iter().map(|candidate| candidate.entry.text.line);
        match lines().min().zip(lines().max()) {
            Some((first, last)) => {
                write!(f, "{} entries, on lines {first} to {last}", self.taken.len())
            }
            None => write!(f, "no entries"),
        }
    }
}
