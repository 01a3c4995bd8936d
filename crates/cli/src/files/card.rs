//! Magnetic cards in files, which go into the calculator by either end.

use std::path::Path;

use lastx_core::{Calculator, Card, CardError, Import, Model};

use super::Kind;
use crate::failure::Failure;

/// The end by which a card is fed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    /// That of the file's track A.
    First,
    Other,
}

impl End {
    pub(crate) fn other_if(other: bool) -> Self {
        if other { Self::Other } else { Self::First }
    }

    /// The card with this end first. Done again, it gives the card as its file has it.
    pub(crate) fn first(self, mut card: Card) -> Card {
        if self == Self::Other {
            card.turn_round();
        }
        card
    }
}

/// Whether a file's card lies in the slot by its other end, as the track that was not read tells.
pub(super) fn lies_turned(calculator: &Calculator, card: &Card) -> bool {
    let [first, second] = card.tracks();
    let is_turned = |held: &Card| {
        (&held.title, &held.captions, held.tracks()[1]) == (&card.title, &card.captions, first)
    };
    first != second && calculator.card().is_some_and(is_turned)
}

pub(crate) fn none_to_turn() -> Failure {
    Failure::bad_input("--other-end needs a card").hint("a listing has only one end")
}

/// The card of a file, or a blank one if there is no such file yet.
pub(crate) fn or_blank(model: &'static Model, path: &Path) -> Result<Card, Failure> {
    if path.exists() { parse(&super::read_text(path)?, path) } else { Ok(Card::blank(model)) }
}

/// What another simulator's card in a file holds, and the card in the slot does not.
pub(crate) fn omissions(path: &Path) -> Vec<String> {
    let import = super::text_at(path).and_then(|text| Import::read(text.as_bytes())?.ok());
    import.map_or_default(|import| import.omissions)
}

/// Writes a card, but not over another whose corner is clipped, nor over another tool's file.
pub(crate) fn save(card: &Card, path: &Path) -> Result<(), Failure> {
    Kind::Program.may_replace(path)?;
    match at(path)? {
        Some(old) if old.clipped => Err(Failure::file("record on", path, CardError::Clipped)),
        _ => super::replace(path, &card.to_string()),
    }
}

/// The card that a file holds, if it is one.
pub(super) fn at(path: &Path) -> Result<Option<Card>, Failure> {
    let text = super::text_at(path);
    text.filter(|text| Card::recognises(text)).map(|text| parse(&text, path)).transpose()
}

pub(super) fn parse(text: &str, path: &Path) -> Result<Card, Failure> {
    text.parse().map_err(|fault| Failure::remark(&fault, path, text))
}
