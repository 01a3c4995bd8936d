//! Why typed keys did not reach their end.

use std::ops::Range;

use crate::{Fault, Model};

/// A problem with typed keys, and the word where it arose.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
#[non_exhaustive]
pub struct KeyError {
    /// The bytes of the word in the text.
    pub span: Range<usize>,
    /// What went wrong.
    pub problem: Problem,
}

/// What can go wrong with typed keys.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Problem {
    /// A word is neither a key nor a number. No key was pressed.
    #[error("the {model} has no key `{word}`")]
    #[non_exhaustive]
    UnknownKey {
        /// The word.
        word: String,
        /// The title of the model.
        model: &'static str,
        /// The nearest names.
        suggestions: Vec<&'static str>,
    },
    /// The keyboard would silently make another number of this one.
    #[error("`{word}` cannot be keyed: {reason}")]
    #[non_exhaustive]
    Unkeyable {
        /// The word.
        word: String,
        /// Why not.
        reason: String,
    },
    /// Part of the text can be taken in more ways than one, or in none. No key was pressed.
    #[error("`{words}` is unclear: {reason}")]
    #[non_exhaustive]
    Unclear {
        /// That part.
        words: String,
        /// Why, and what to write.
        reason: &'static str,
    },
    /// The calculator shows an error.
    #[error("{0}")]
    Fault(Fault),
    /// A program was interrupted because it did not stop.
    #[error("the program does not stop")]
    StepLimit,
    /// The braces of a [`Template`](crate::Template) are amiss. No key was pressed.
    #[error("{0}")]
    Braces(&'static str),
}

impl KeyError {
    pub(super) fn unknown(model: &Model, text: &str, span: Range<usize>) -> Self {
        let word = text[span.clone()].to_owned();
        // A short name is one edit from many, so another model's `PV` is taken for no slip.
        let is_elsewhere = Model::all().iter().any(|it| it.keyboard.function(&word).is_some());
        let suggestions = if is_elsewhere && word.len() <= 2 {
            Vec::new()
        } else {
            model.keyboard.suggest(&word)
        };
        Self { span, problem: Problem::UnknownKey { word, model: model.title, suggestions } }
    }

    pub(super) fn unclear(text: &str, span: Range<usize>, reason: &'static str) -> Self {
        Self { problem: Problem::Unclear { words: text[span.clone()].into(), reason }, span }
    }

    /// What the user may have meant, as a question.
    pub fn hint(&self) -> Option<String> {
        let Problem::UnknownKey { word, suggestions, .. } = &self.problem else { return None };
        if word.matches(['(', '[']).count() > word.matches([')', ']']).count() {
            return Some("is a bracket left open on this line?".into());
        }
        if word.starts_with('{') && word.ends_with('}') {
            return Some("is the value or the table missing that this name stands for?".into());
        }
        let names: Vec<_> = suggestions.iter().map(|name| format!("`{name}`")).collect();
        (!names.is_empty()).then(|| format!("did you mean {}?", names.join(" or ")))
    }
}
