//! The card file: a [`Card`] as text that a person can read and edit. `docs/cards.md` describes it.

mod notes;
mod read;
mod track;

use std::fmt;
use std::str::FromStr;

use crate::card::{CAPTION_KEYS, label, one_line};
use crate::notation::text::is_line_end;
use crate::{Card, Import, Model, Notes, Remark};

/// The first word of the file, which the format's version follows.
const MARK: &str = "lastx-card";
const VERSION: u64 = 1;
const TRACKS: [&str; 2] = ["A", "B"];
/// The last line, without which a file that was cut short would pass for a shorter program.
const END: &str = "end of card";

impl Card {
    /// Whether a text is meant as a card file, sound or not, rather than as a listing.
    pub fn recognises(text: &str) -> bool {
        read::lines(text).next().is_some_and(|line| line.after(MARK).is_some())
    }
}

/// Reads a card file, or a card of RPN-65 or `TeoCalc`, or gives its first fault.
impl FromStr for Card {
    type Err = Remark;

    fn from_str(text: &str) -> Result<Self, Remark> {
        let foreign = if Self::recognises(text) { None } else { Import::read(text.as_bytes()) };
        let foreign = foreign.transpose().map_err(|it| Remark::new(1, 0..0, it.to_string()))?;
        let text =
            foreign.as_ref().filter(|it| it.model.has_card_slot).map_or(text, |it| &it.program);
        read::card(text).map(|(card, _)| card)
    }
}

/// Writes the card file.
impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &Notes::default())
    }
}

impl Card {
    /// The card file, with instructions and with comments on the steps of its first track.
    pub(crate) fn commented(&self, notes: &Notes) -> String {
        let mut text = String::new();
        // Nothing fails to be written to a string.
        let _ = self.write(&mut text, notes);
        text
    }

    fn write(&self, f: &mut dyn fmt::Write, notes: &Notes) -> fmt::Result {
        let mut field =
            |name: &str, value: &str| writeln!(f, "{}", one_line(&format!("{name} {value}")));
        field(MARK, &VERSION.to_string())?;
        field("model:", self.model.title)?;
        field("title:", &label(&self.title))?;
        for (key, caption) in CAPTION_KEYS.iter().zip(&self.captions) {
            field(&format!("{key}:"), &label(caption))?;
        }
        field("clipped:", if self.clipped { "yes" } else { "no" })?;
        for line in notes.instructions.lines().flat_map(|line| line.split(is_line_end)) {
            field("#", line)?;
        }

        for (side, track) in self.tracks.iter().enumerate() {
            let Some(width) = track.iter().map(|step| step.codes.len()).max() else { continue };
            writeln!(f, "\ntrack {}", TRACKS[side])?;
            for (index, step) in track.iter().enumerate() {
                let number = line_number(self.model, side, index);
                let comment = notes.comments.get(&index).filter(|_| side == 0);
                let comment = comment.map_or_default(|it| format!("  ; {}", one_line(it)));
                writeln!(f, "{number}  {:>width$}  {}{comment}", step.codes, step.name)?;
            }
        }
        writeln!(f, "\n{END}")
    }
}

/// A step is numbered for the place that it takes when the whole card is read.
fn line_number(model: &Model, side: usize, index: usize) -> String {
    (model.memory.line_number)(first_index(model, side).unwrap_or(0) + index)
}

/// Where in memory reading the whole card puts a track; nowhere, if it holds another program.
fn first_index(model: &Model, side: usize) -> Option<usize> {
    (side == 0 || model.spans_both_tracks()).then(|| side * model.track_capacity())
}
