//! Magnetic cards, and the calculator's card slot. `docs/cards.md` describes their files.

use crate::abilities::CardReader;
use crate::{Calculator, Model, Notes, Step};

/// The longest track of any card. A larger memory takes both tracks.
const LONGEST_TRACK: usize = 196;
/// The most characters of a title or caption. They are kept in state files, whose size is limited.
pub(crate) const LONGEST_LABEL: usize = 500;
/// The keys that a card has captions for.
pub(crate) const CAPTION_KEYS: [&str; 5] = ["A", "B", "C", "D", "E"];

/// A magnetic card: what is written on its face, and the steps on its two tracks.
///
/// It is read from the text of a card file with [`str::parse`], and written with `to_string`.
///
/// ```
/// use lastx_core::{Calculator, Card, Model};
///
/// let model = Model::named("65").unwrap();
/// let original = Calculator::new(model);
/// let mut card = Card::blank(model);
/// card.title = "The five default functions".into();
/// original.record_card(&mut card)?;
/// let file = card.to_string();
///
/// let mut copy = Calculator::new(model);
/// copy.read_card(file.parse()?)?;
/// assert_eq!(copy.program(), original.program());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Card {
    /// The model whose steps it holds.
    pub model: &'static Model,
    /// Its title.
    pub title: String,
    /// What it says above the keys A to E.
    pub captions: [String; 5],
    /// A clipped corner protects the card against recording.
    pub clipped: bool,
    /// One track for each end that can be fed in first.
    pub(crate) tracks: [Vec<Step>; 2],
}

/// Why a calculator did not take a card.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CardError {
    /// The model has no card reader.
    #[error("the {} takes no cards", .0.title)]
    NoSlot(&'static Model),
    /// The card holds steps that the calculator cannot take.
    #[error("it is a card for the {}, not the {}", .card.title, .calculator.title)]
    OtherModel {
        /// The model that the card is for.
        card: &'static Model,
        /// The model of the calculator.
        calculator: &'static Model,
    },
    /// The card is protected.
    #[error("the card's corner is clipped, which protects it against recording")]
    Clipped,
}

impl Card {
    /// A card with nothing on it.
    pub fn blank(model: &'static Model) -> Self {
        let (title, captions, tracks) = Default::default();
        Self { model, title, captions, clipped: false, tracks }
    }

    /// The steps on each track, first the one that is fed in first.
    pub fn tracks(&self) -> [&[Step]; 2] {
        self.tracks.each_ref().map(Vec::as_slice)
    }

    /// Turns the card end for end, so that its other track is the first.
    pub fn turn_round(&mut self) {
        self.tracks.reverse();
    }

    /// The card as the lines of its file, which is how a state file holds it.
    pub(crate) fn to_stored(&self) -> Vec<String> {
        self.to_string().lines().map(String::from).collect()
    }

    /// The card that [`to_stored`](Self::to_stored) gave, for a calculator of this model.
    pub(crate) fn from_stored(model: &'static Model, lines: &[String]) -> Result<Self, String> {
        let card: Self = lines.join("\n").parse().map_err(|fault| format!("\"card\", {fault}"))?;
        card.suited_to(model).map_err(|error| format!("\"card\": {error}"))
    }

    /// The card as a calculator of `model` takes it. Models of one family share their cards, as
    /// far as they share their codes.
    fn suited_to(mut self, model: &'static Model) -> Result<Self, CardError> {
        let other_model = CardError::OtherModel { card: self.model, calculator: model };
        if !model.has_card_slot {
            return Err(CardError::NoSlot(model));
        }
        let too_long = self.tracks.iter().any(|track| track.len() > model.track_capacity());
        if too_long || self.model.housing != model.housing {
            return Err(other_model);
        }
        let set = (model.memory.instruction_set)();
        for step in self.tracks.iter_mut().flatten() {
            let Some(own) = set.iter().find(|own| own.codes == step.codes) else {
                return Err(other_model);
            };
            if self.model != model || own.keys != step.keys {
                step.clone_from(own);
            }
        }
        self.model = model;
        self.title = label(&self.title);
        self.captions = self.captions.map(|caption| label(&caption));
        Ok(self)
    }
}

/// Text as the face of a card holds it.
pub(crate) fn label(text: &str) -> String {
    one_line(text).chars().take(LONGEST_LABEL).collect::<String>().trim_end().into()
}

/// Text on one line, with no control characters.
pub(crate) fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let spaced = words.filter(|word| !word.is_empty()).flat_map(|word| [" ", word]);
    spaced.skip(1).collect()
}

impl Model {
    /// The most steps that one track of its cards holds.
    pub(crate) fn track_capacity(&self) -> usize {
        self.memory.capacity.min(LONGEST_TRACK)
    }

    /// Whether a card's second track continues the first, rather than holding another program.
    pub(crate) fn spans_both_tracks(&self) -> bool {
        self.memory.capacity > LONGEST_TRACK
    }
}

impl Calculator {
    /// The card that is in the slot or, on a pocket model, in the window above the keys.
    pub fn card(&self) -> Option<&Card> {
        self.machine.card_reader()?.card()
    }

    /// Puts a card in the slot without reading it.
    ///
    /// # Errors
    /// If the card is not one for this calculator, which is then unchanged.
    pub fn insert_card(&mut self, card: Card) -> Result<(), CardError> {
        let card = card.suited_to(self.model())?;
        self.card_reader()?.insert_card(Some(card));
        Ok(())
    }

    /// Takes the card out of the slot.
    pub fn remove_card(&mut self) -> Option<Card> {
        let card = self.card().cloned();
        self.card_reader().ok()?.insert_card(None);
        card
    }

    /// Reads a card's program into memory, ready at its top, and leaves the card in the slot.
    ///
    /// # Errors
    /// If the card is not one for this calculator, which is then unchanged.
    pub fn read_card(&mut self, card: Card) -> Result<(), CardError> {
        self.insert_card(card)?;
        self.card_reader()?.read_card();
        Ok(())
    }

    /// Records the program on a card. What is written on its face stays, and so does a
    /// track that holds another program.
    ///
    /// # Errors
    /// If the card is clipped or is not one for this calculator. It is then unchanged.
    pub fn record_card(&self, card: &mut Card) -> Result<(), CardError> {
        let mut recorded = card.clone().suited_to(self.model())?;
        if recorded.clipped {
            return Err(CardError::Clipped);
        }
        let tracks = self.machine.card_reader().map_or_default(CardReader::tracks);
        for (track, steps) in recorded.tracks.iter_mut().zip(tracks) {
            *track = steps.unwrap_or_else(|| std::mem::take(track));
        }
        *card = recorded;
        Ok(())
    }

    /// Passes a card through the reader to record it. The card comes out as
    /// [`record_card`](Self::record_card) leaves it, and an HP-65 goes to the top of its memory.
    ///
    /// # Errors
    /// If the card is clipped or is not one for this calculator. Both are then unchanged.
    pub fn feed_to_record(&mut self, card: &mut Card) -> Result<(), CardError> {
        self.record_card(card)?;
        self.card_reader()?.finish_recording();
        Ok(())
    }

    /// A card to record the program on. It is labelled like the one in the slot or else by the
    /// program's notes: their title, and what they say of the labels A to E.
    pub fn card_for(&self, notes: &Notes) -> Card {
        let from_notes = || {
            let captions = self.machine.card_reader().and_then(|reader| reader.captions(notes));
            let (title, captions) = (notes.title.clone(), captions.unwrap_or_default());
            Card { title, captions, ..Card::blank(self.model()) }
        };
        Card { clipped: false, ..self.card().cloned().unwrap_or_else(from_notes) }
    }

    /// Gives a program that came as a listing its card, where a card serves as the keys' label.
    pub(crate) fn label_keys(&mut self, listing: &str) {
        let reader = self.machine.card_reader();
        if reader.and_then(|reader| reader.captions(&Notes::default())).is_none() {
            return;
        }
        let mut card = self.card_for(&Notes::read(self.model(), listing));
        let is_labelled = card != Card::blank(self.model());
        if is_labelled
            && self.record_card(&mut card).is_ok()
            && let Ok(reader) = self.card_reader()
        {
            reader.insert_card(Some(card));
        }
    }

    fn card_reader(&mut self) -> Result<&mut dyn CardReader, CardError> {
        let model = self.model();
        self.machine.card_reader_mut().ok_or(CardError::NoSlot(model))
    }
}
