//! Keeping users' text from steering the terminal that it is shown in.

use std::io::{self, Write};

/// Whether a terminal would act on a character rather than show it.
fn is_obeyed(character: char) -> bool {
    let reorders_text = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    character.is_control() || reorders_text
}

fn disarmed(character: char) -> char {
    if is_obeyed(character) { char::REPLACEMENT_CHARACTER } else { character }
}

/// Text for a message or a place on the screen: one line, with nothing that a terminal would obey.
pub(crate) fn printable(text: &str) -> String {
    text.chars()
        .map(|character| if character == '\t' { ' ' } else { disarmed(character) })
        .collect()
}

/// The writer that commands print through. Of the control characters, only tabs and line ends pass.
pub(crate) struct Disarmed<W> {
    inner: W,
    /// The start of a character, or of a CR LF, that the next write will finish.
    unfinished: Vec<u8>,
}

impl<W: Write> Disarmed<W> {
    pub(crate) fn new(inner: W) -> Self {
        Self { inner, unfinished: Vec::new() }
    }
}

impl<W: Write> Write for Disarmed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // No short circuit, so that many bytes are tested at a time.
        let is_plain = |byte| matches!(byte, b' '..=b'~' | b'\t' | b'\n');
        if self.unfinished.is_empty() && bytes.iter().fold(true, |all, &it| all & is_plain(it)) {
            return self.inner.write(bytes);
        }
        self.unfinished.extend(bytes);
        let tail = self.unfinished.split_off(self.unfinished.len() - open_end(&self.unfinished));
        let whole = std::mem::replace(&mut self.unfinished, tail);
        let text = String::from_utf8_lossy(&whole);
        let harmless = text.char_indices().map(|(at, character)| match character {
            '\t' | '\n' => character,
            '\r' if text[at..].starts_with("\r\n") => character,
            _ => disarmed(character),
        });
        self.inner.write_all(harmless.collect::<String>().as_bytes())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

/// How many of the last bytes cannot be judged without those that follow.
fn open_end(bytes: &[u8]) -> usize {
    let last = bytes.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
    last.len().max(usize::from(bytes.ends_with(b"\r")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_disarmed_however_it_is_split_among_writes() {
        let text = "π\t√\r\n\u{1b}[2J\r\u{9b}\u{202e}x\n";
        for size in 1..=text.len() {
            let mut writer = Disarmed::new(Vec::new());
            for bytes in text.as_bytes().chunks(size) {
                writer.write_all(bytes).unwrap();
            }
            assert_eq!(String::from_utf8(writer.inner).unwrap(), "π\t√\r\n�[2J���x\n");
        }
    }
}
