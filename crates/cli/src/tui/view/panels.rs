//! The contents of each panel.

use lastx_core::{Inspection, Peripheral, Register, Session};
use ratatui::style::Style;

use super::canvas::Row;
use super::head::{fitted, keep_end};
use super::{Theme, core_map, finance};
use crate::tui::app::{App, Target};
use crate::tui::panel::Panel;

const TAPE_LINES: usize = 200;
const PLAIN: Style = Style::new();

/// What a panel needs to write itself.
pub(super) struct Contents<'a> {
    pub(super) app: &'a App,
    /// The session on show, which is not the user's own while keys are played.
    pub(super) session: &'a Session,
    pub(super) inside: &'a Inspection,
    pub(super) theme: Theme,
    pub(super) width: u16,
}

impl Contents<'_> {
    /// The rows of a panel, and the one to keep in view.
    pub(super) fn of(&self, panel: Panel) -> (Vec<Row>, usize) {
        let at_end = |rows: Vec<Row>| (rows, usize::MAX);
        let calculator = self.session.calculator();
        match panel {
            Panel::Word => (self.word(), 0),
            Panel::Registers => (self.registers(), 0),
            Panel::Matrices => self.matrices(),
            Panel::Core => {
                core_map::rows(&calculator.core_map().unwrap_or_default(), self.width, self.theme)
            }
            Panel::Tape => at_end(self.tape()),
            Panel::Program => self.program(),
            Panel::Schedule => {
                let per_year = self.app.payments_per_year;
                (finance::statement(calculator, per_year, self.width, self.theme), 0)
            }
            Panel::Loan => (calculator.worksheet().map_or_default(|it| self.loan(&it)), 0),
            Panel::Flows => calculator.worksheet().map_or_default(|it| self.flows(&it)),
            Panel::Card => (self.card(), 0),
            Panel::Paper => at_end(self.paper()),
            Panel::Plot => (self.note("There is no plotter. `:attach plotter` connects it."), 0),
            Panel::Notes => (self.notes(), 0),
        }
    }

    pub(super) fn note(&self, text: &str) -> Vec<Row> {
        Row::wrapped(text, self.width, self.theme.quiet())
    }

    fn registers(&self) -> Vec<Row> {
        let inside = self.inside;
        let modes =
            inside.modes.iter().map(|mode| (mode.name.replace('_', " "), mode.value.clone()));
        let flags = inside.flags.iter().map(|flag| if flag.set { flag.name } else { "·" });
        let flags = ("flags".into(), flags.collect::<Vec<_>>().join(" "));
        let settings: Vec<_> = modes.chain((!inside.flags.is_empty()).then_some(flags)).collect();
        [
            self.in_columns("", &inside.named),
            self.flowed(&settings),
            self.in_columns("R", &inside.registers),
        ]
        .concat()
    }

    /// Names and values one after another, as many to a row as fit.
    pub(super) fn flowed(&self, pairs: &[(String, String)]) -> Vec<Row> {
        let pair = |(name, value): &(String, String)| {
            Row::new(name, self.theme.quiet()).with(format!(" {value}"), PLAIN)
        };
        Row::flow(pairs.iter().map(pair), self.width)
    }

    /// Registers in columns, each with `mark` before its name.
    fn in_columns(&self, mark: &str, registers: &[Register]) -> Vec<Row> {
        let name = registers.iter().map(|it| mark.len() + it.name.len()).max().unwrap_or(0);
        let room = usize::from(self.width).saturating_sub(name + 2);
        let length = |it: &Register| it.brief.as_ref().unwrap_or(&it.shown).chars().count();
        let value = registers.iter().map(length).max().unwrap_or(0).min(room);
        let count = (usize::from(self.width + 1) / (name + value + 3)).clamp(1, 4);
        let cell = |row: Row, register: &Register| {
            let label = format!("{:<name$} ", format!("{mark}{}", register.name));
            let row = row.with(label, self.theme.quiet());
            row.with(format!("{:>value$}  ", fitted(register, value)), PLAIN)
        };
        registers.chunks(count).map(|cells| cells.iter().fold(Row::default(), cell)).collect()
    }

    fn tape(&self) -> Vec<Row> {
        let lines = self.session.tape(TAPE_LINES);
        if lines.is_empty() {
            return self.note("What you do appears here.");
        }
        let width = usize::from(self.width).saturating_sub(1);
        let rows = lines.iter().map(|line| {
            let keys = keep_end(&line.keys, width / 2);
            let room = width.saturating_sub(keys.chars().count() + 1);
            Row::new(keys, self.theme.quiet())
                .with(format!(" {:>room$}", keep_end(&line.result, room)), PLAIN)
        });
        rows.collect()
    }

    fn program(&self) -> (Vec<Row>, usize) {
        let calculator = self.session.calculator();
        let (program, current) = (calculator.program(), calculator.current_line());
        if program.is_empty() {
            let note =
                "No program. Ctrl+R offers the examples and your shelf; Ctrl+O opens a file.";
            return (self.note(note), 0);
        }
        let comments = self.session.notes().comments;
        let codes = program.iter().map(|line| line.step.codes.len()).max().unwrap_or(0);
        let rows = program.iter().map(|line| {
            let is_current = current == Some(line.index);
            let style = if is_current { PLAIN.reversed() } else { PLAIN };
            let style =
                if self.app.cursor == Some(line.index) { style.underlined().bold() } else { style };
            let stop = if self.session.breakpoints().contains(&line.index) { "●" } else { " " };
            let mark = if is_current { '▶' } else { ' ' };
            let text = format!(
                "{mark} {}  {:>codes$}  {:<12}",
                line.number, line.step.codes, line.step.name
            );
            let target = Target::Line(line.index);
            let comment = comments.get(&line.index).map_or("", String::as_str);
            let row = Row::new(stop, self.theme.alarm()).target(target).with(text, style);
            row.target(target).with(format!(" {comment}"), self.theme.quiet())
        });
        let focus = self.app.cursor.or(current).unwrap_or(0);
        (rows.collect(), program.partition_point(|line| line.index < focus))
    }

    /// The program's title, and its instructions.
    fn notes(&self) -> Vec<Row> {
        let notes = self.session.notes();
        if notes.title.is_empty() && notes.instructions.is_empty() {
            return self
                .note("A program's title and instructions appear here. Ctrl+R runs an example.");
        }
        let title = Row::wrapped(&notes.title, self.width, PLAIN.bold());
        [title, Row::wrapped(&unwrapped(&notes.instructions), self.width.saturating_sub(1), PLAIN)]
            .concat()
    }

    fn card(&self) -> Vec<Row> {
        let Some(card) = self.session.calculator().card() else {
            return self.note("The slot is empty. Ctrl+O reads a card and Ctrl+S records one; `:card FILE` only puts one in.");
        };
        let title = if card.title.is_empty() { "Untitled card" } else { &card.title };
        let mut rows = Row::wrapped(title, self.width, PLAIN.bold());
        let captions = ('A'..).zip(&card.captions).filter(|(_, caption)| !caption.is_empty());
        rows.extend(
            captions
                .map(|(key, it)| Row::new(format!("{key} "), self.theme.quiet()).with(it, PLAIN)),
        );
        let [first, second] = card.tracks().map(<[_]>::len);
        let corner = if card.clipped { " The corner is clipped." } else { "" };
        rows.extend(self.note(&format!("Its tracks hold {first} and {second} steps.{corner}")));
        if second > 0 {
            rows.extend(self.note("`:turncard`, then `:readcard`, feeds it in by its other end."));
        }
        rows
    }

    fn paper(&self) -> Vec<Row> {
        let calculator = self.session.calculator();
        if !calculator.is_attached(Peripheral::Printer) {
            return self.note("There is no printer. `:attach printer` connects it.");
        }
        let paper = calculator.paper();
        if paper.is_empty() {
            return self.note("PRINT prints the stack here, and `:printprogram` the program.");
        }
        paper.iter().map(|line| Row::new(line, PLAIN)).collect()
    }
}

/// Joins the lines of a sentence, which were broken for a wider page than a panel.
fn unwrapped(text: &str) -> String {
    const FULL_LINE: usize = 72;
    let end = |line: &str| {
        if line.len() >= FULL_LINE && !line.ends_with(['.', ':']) { " " } else { "\n" }
    };
    text.lines().flat_map(|line| [line, end(line)]).collect::<String>().trim_end().into()
}
