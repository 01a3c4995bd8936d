//! Undo and redo, and the tape that they imply.

use std::collections::VecDeque;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::annotated::AnnotatedProgram;
use super::trail::Trail;
use crate::machine::Expecting;
use crate::{Calculator, Model};

/// So many actions can be undone.
const MOST_ACTIONS: usize = 1_000;
/// The runs of so many recent actions can still be stepped through backwards.
const MOST_TRAILS: usize = 32;

/// A calculator, the run that led to it, and what is written about its program.
#[derive(Clone, Debug)]
pub(super) struct Moment {
    pub(super) calculator: Calculator,
    pub(super) trail: Trail,
    pub(super) program: Arc<AnnotatedProgram>,
}

/// Something that the user did.
#[derive(Clone, Debug)]
pub(super) enum Action {
    /// A key, by the name of the function that it had; a prefix key has none.
    Key(&'static str),
    /// A typed word, or a description such as `load queens`.
    Other(String),
    /// The tape begins anew after it.
    ClearTape,
}

/// A line of the tape.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TapeLine {
    /// What was done: `0FF0 AND`.
    pub keys: String,
    /// The readout afterwards, on one line; empty while a number or an argument is being keyed.
    pub result: String,
}

#[derive(Clone, Debug, Default)]
pub(super) struct History {
    /// Each action with the moment before it.
    past: VecDeque<(Action, Moment)>,
    /// Each undone action with the moment after it.
    future: Vec<(Action, Moment)>,
    /// The start of the tape, from before the actions that are on it.
    earlier_tape: Vec<TapeLine>,
    /// So many of the oldest actions are not on the tape.
    off_tape: usize,
}

impl History {
    pub(super) fn record(&mut self, action: Action, before: Moment) {
        self.future.clear();
        self.off_tape = self.off_tape.min(self.past.len());
        if self.past.len() == MOST_ACTIONS {
            self.past.pop_front();
            // A tape with a gap in it would mislead.
            if self.off_tape == 0 {
                self.earlier_tape.clear();
            }
            self.off_tape = self.off_tape.saturating_sub(1);
        }
        self.past.push_back((action, before));
        if let Some((_, old)) = self.past.iter_mut().nth_back(MOST_TRAILS) {
            old.trail = Trail::default();
        }
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(super) fn undo(&mut self, now: &mut Moment) -> bool {
        let Some((action, before)) = self.past.pop_back() else { return false };
        self.future.push((action, std::mem::replace(now, before)));
        true
    }

    pub(super) fn redo(&mut self, now: &mut Moment) -> bool {
        let Some((action, after)) = self.future.pop() else { return false };
        self.past.push_back((action, std::mem::replace(now, after)));
        true
    }

    /// Makes these lines the whole tape. Every action can still be undone.
    pub(super) fn replace_tape(&mut self, lines: Vec<TapeLine>) {
        (self.earlier_tape, self.off_tape) = (lines, self.past.len());
    }

    /// The last lines of the tape. A line ends with the key that completes an operation.
    pub(super) fn tape(&self, now: &Calculator, most: usize) -> Vec<TapeLine> {
        let afters = self.past.iter().skip(1).map(|(_, moment)| &moment.calculator).chain([now]);
        let actions = self.past.iter().map(|(action, _)| action);
        let steps: Vec<_> = actions.zip(afters).skip(self.off_tape).collect();
        let cleared = steps.iter().rposition(|(action, _)| matches!(action, Action::ClearTape));
        let (earlier, steps) = match cleared {
            Some(at) => (&[][..], &steps[at + 1..]),
            None => (&self.earlier_tape[..], &steps[..]),
        };
        let is_complete = |after: &Calculator| after.machine.expecting() == Expecting::NewNumber;
        let mut lines: Vec<_> = steps
            .split_inclusive(|(_, after)| is_complete(after))
            .rev()
            .map(|steps| {
                let after = steps.last().map(|(_, after)| *after).filter(|it| is_complete(it));
                let keys = spell(steps.iter().map(|(action, _)| *action), now.model());
                TapeLine { keys, result: after.map_or_default(one_line_readout) }
            })
            .chain(earlier.iter().rev().cloned())
            .take(most)
            .collect();
        lines.reverse();
        lines
    }
}

/// The words of some actions, with digit keys run together into numbers.
fn spell<'a>(actions: impl Iterator<Item = &'a Action>, model: &Model) -> String {
    let mut text = String::new();
    let mut in_number = false;
    for action in actions {
        let (word, is_figure) = match action {
            Action::Key(name) => (*name, is_figure(model, name)),
            Action::Other(words) => (words.as_str(), false),
            Action::ClearTape => ("", false),
        };
        if !(text.is_empty() || word.is_empty() || in_number && is_figure) {
            text.push(' ');
        }
        text.push_str(word);
        in_number = is_figure;
    }
    text
}

/// Whether the key of this name is a digit or the point.
pub(crate) fn is_figure(model: &Model, name: &str) -> bool {
    let figures = if model.hexadecimal { "0123456789ABCDEF." } else { "0123456789." };
    name.len() == 1 && figures.contains(name)
}

pub(crate) fn one_line_readout(calculator: &Calculator) -> String {
    calculator.readout().split_whitespace().collect::<Vec<_>>().join(" ")
}
