//! A program's title and comments, which program memory cannot hold, and how they follow edits.

use std::collections::BTreeMap;

use crate::{Calculator, Line, Notes};

/// The steps of a program, with what is written about them.
#[derive(Clone, Debug)]
pub(super) struct AnnotatedProgram {
    pub(super) lines: Vec<Line>,
    pub(super) notes: Notes,
    /// The text that it was loaded from, until it is edited.
    text: Option<String>,
    /// The comment of a step just deleted, with its index, for a step that is keyed in its place.
    orphan: Option<(usize, String)>,
}

impl AnnotatedProgram {
    /// The program in a calculator, of which nothing is known but the title of a card that has it.
    pub(super) fn bare(calculator: &Calculator) -> Self {
        let lines = calculator.program();
        let holds_it = |track: &[_]| {
            !track.is_empty() && lines.iter().map(|it| &it.step).take(track.len()).eq(track)
        };
        let card = calculator.card().filter(|card| card.tracks().into_iter().any(holds_it));
        let title = card.map_or_default(|card| card.title.clone());
        Self { lines, notes: Notes { title, ..Notes::default() }, text: None, orphan: None }
    }

    /// The program in a calculator that has just loaded this text.
    pub(super) fn loaded(calculator: &Calculator, text: &str) -> Self {
        let notes = Notes::read(calculator.model(), text);
        Self { lines: calculator.program(), notes, text: Some(text.into()), orphan: None }
    }

    /// The program as it was written, or else a listing with its notes. The calculator holds it.
    pub(super) fn text(&self, calculator: &Calculator) -> String {
        self.text.clone().unwrap_or_else(|| calculator.commented_listing(&self.notes))
    }

    pub(super) fn titled(&self, title: &str) -> Self {
        let notes = Notes { title: title.into(), ..self.notes.clone() };
        Self { notes, text: None, ..self.clone() }
    }

    /// These notes on the program that a calculator now holds. None if that is not an edit of this
    /// one, but another: it is empty, or most of the steps have gone at once.
    pub(super) fn following(&self, calculator: &Calculator) -> Option<Self> {
        let (old, new) = (&self.lines, calculator.program());
        if *old == new {
            return Some(self.clone());
        }
        let pairs = if calculator.model().memory.addressed {
            by_address(old, &new)
        } else {
            by_steps(old, &new, calculator.current_line())
        };
        let kept = pairs.iter().filter(|&&(from, to)| old[from].step == new[to].step).count();
        if new.is_empty() || old.len() - kept > kept.max(1) {
            return None;
        }
        let mut left = self.notes.comments.clone();
        let moved =
            |&(from, to): &(usize, usize)| Some((new[to].index, left.remove(&old[from].index)?));
        let mut comments: BTreeMap<_, _> = pairs.iter().filter_map(moved).collect();
        let is_new = |index: usize| index < new.len() && pairs.iter().all(|&(_, to)| to != index);
        comments.extend(self.orphan.clone().filter(|(index, _)| is_new(*index)));
        let notes = Notes { comments, ..self.notes.clone() };
        Some(Self { lines: new, notes, text: None, orphan: left.pop_first() })
    }
}

/// Pairs the places, in each list, of the steps that have the same address.
fn by_address(old: &[Line], new: &[Line]) -> Vec<(usize, usize)> {
    let place = |line: &Line| new.binary_search_by_key(&line.index, |it| it.index).ok();
    old.iter().enumerate().filter_map(|(from, line)| Some((from, place(line)?))).collect()
}

/// Pairs each old step with what it has become, by the fewest insertions, deletions and
/// replacements. Among like steps, the edit is taken to be the one nearest the `cursor`.
fn by_steps(old: &[Line], new: &[Line], cursor: Option<usize>) -> Vec<(usize, usize)> {
    // The edits that turn the rest of `old` into the rest of `new`.
    let mut edits = vec![vec![0; new.len() + 1]; old.len() + 1];
    let differs = |from: usize, to: usize| usize::from(old[from].step != new[to].step);
    for from in (0..=old.len()).rev() {
        for to in (0..=new.len()).rev() {
            edits[from][to] = if from == old.len() || to == new.len() {
                old.len() - from + new.len() - to
            } else {
                let paired = edits[from + 1][to + 1] + differs(from, to);
                paired.min(edits[from + 1][to] + 1).min(edits[from][to + 1] + 1)
            };
        }
    }
    let (mut pairs, mut from, mut to) = (Vec::new(), 0, 0);
    while from < old.len() && to < new.len() {
        let here = edits[from][to];
        let can_pair = here == edits[from + 1][to + 1] + differs(from, to);
        // The calculator shows a step that was inserted, and the one before a step that was deleted.
        if here == edits[from][to + 1] + 1 && (!can_pair || cursor == Some(to)) {
            to += 1;
        } else if here == edits[from + 1][to] + 1 && (!can_pair || cursor == to.checked_sub(1)) {
            from += 1;
        } else {
            pairs.push((from, to));
            (from, to) = (from + 1, to + 1);
        }
    }
    pairs
}
