//! Keys with gaps in them, where numbers are to go.

use std::ops::Range;

use super::words::{Meaning, Word};
use super::{KeyError, KeyString, Problem};
use crate::Model;

impl KeyString {
    /// Reads a text in which some ranges of bytes, in rising order, each stand for a number that
    /// is not yet known: `PV={amount} {rate}% i`. It gives the keys before each gap, and those after
    /// the last. A gap is at least two bytes long.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse), or if a gap is not where a whole number may be.
    pub fn around(
        model: &'static Model,
        text: &str,
        gaps: &[Range<usize>],
    ) -> Result<Vec<Self>, KeyError> {
        // Zeros read as a number on every model, and keep each word at its place in the text.
        let mut filled = text.to_owned();
        for gap in gaps.iter().filter(|gap| text.get((*gap).clone()).is_some()) {
            filled.replace_range(gap.clone(), &"0".repeat(gap.len()));
        }
        let mut whole =
            Self::read(model, &filled, None).map_err(|error| as_written(error, text))?;
        whole.is_hurried = true;
        let mut words = std::mem::take(&mut whole.words).into_iter();
        let warnings = std::mem::take(&mut whole.warnings);
        let (mut parts, mut part) = (Vec::new(), Self { warnings, ..whole.clone() });
        for gap in gaps {
            let sign = words.find_map(|word| {
                let negative = fills(&word, gap);
                part.words.extend(negative.is_none().then_some(word));
                negative
            });
            let negative = sign.ok_or_else(|| misplaced(text, gap))?;
            parts.push(std::mem::replace(&mut part, Self { follows_gap: true, ..whole.clone() }));
            let sign = model.keyboard.function("CHS").filter(|_| negative);
            part.words
                .extend(sign.map(|it| Word { meaning: Meaning::Function(it), span: gap.clone() }));
        }
        part.words.extend(words);
        parts.push(part);
        Ok(parts)
    }
}

/// Whether a word is the number of a gap, and if so whether it has the minus of `PMT=-{rent}`.
fn fills(word: &Word, gap: &Range<usize>) -> Option<bool> {
    let number = word.meaning.number()?;
    let digits =
        number.strip_prefix('-').filter(|_| word.span.len() > number.len()).unwrap_or(number);
    let is_filler = digits.len() == gap.len() && digits.bytes().all(|byte| byte == b'0');
    (is_filler && word.span.start <= gap.start && gap.end <= word.span.end)
        .then_some(digits != number)
}

fn misplaced(text: &str, gap: &Range<usize>) -> KeyError {
    let reason = "it stands for a whole number, and cannot be part of a word or a remark; \
        put blanks around it, and CHS after it to change its sign";
    let span = text.get(gap.clone()).map_or(0..0, |_| gap.clone());
    KeyError::unclear(text, span, reason)
}

/// An error that quotes the text as it was written, without the zeros.
fn as_written(mut error: KeyError, text: &str) -> KeyError {
    if let Problem::UnknownKey { word, .. } | Problem::Unclear { words: word, .. } =
        &mut error.problem
        && let Some(written) = text.get(error.span.clone())
    {
        written.clone_into(word);
    }
    error
}
