//! Bytes to text, for every file that users give.

#[cfg(feature = "code-pages")]
mod code_page;
mod stream;
#[cfg(test)]
mod tests;

#[cfg(feature = "code-pages")]
pub use code_page::CodePage;
pub use stream::TextStream;

/// The size of the largest listing, card or state file. Real ones are under a twentieth of it.
pub const MAX_FILE_BYTES: usize = 1 << 20;

/// Windows-1252 from 0x80 to 0x9F. Elsewhere its bytes are the first code points of Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// DOS ends a text file with this character.
const END_OF_FILE: char = '\x1a';

/// Why bytes cannot be taken as text. The message follows the name of the file and a colon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TextError {
    /// There are more than [`MAX_FILE_BYTES`].
    #[error("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
    /// They hold control characters that no text has.
    #[error("it is binary data, not text")]
    Binary,
    /// They begin as UTF-16, but stop inside a character.
    #[error("it is UTF-16 text that is damaged or cut short")]
    Damaged,
    /// A line of a stream has more than [`MAX_FILE_BYTES`].
    #[error("it has a line that is longer than {} MiB", MAX_FILE_BYTES >> 20)]
    LongLine,
    /// They are not of the encoding that was named.
    #[error("it is not {0} text")]
    NotOf(&'static str),
}

/// How a file spells its characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8, or Windows-1252 wherever it is not valid as that.
    Bytes,
    /// UTF-16, low byte first.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// One that was named or guessed.
    #[cfg(feature = "code-pages")]
    CodePage(CodePage),
}

impl Encoding {
    /// Tells the encoding from the start of a file: by its byte-order mark or, without one, by
    /// the zero byte that UTF-16 puts beside each ASCII character.
    pub fn detect(start: &[u8]) -> Self {
        let mostly_zero = |half: usize| {
            let zeros = start.as_chunks::<2>().0.iter().filter(|pair| pair[half] == 0).count();
            zeros * 4 > start.len()
        };
        match start {
            [0xff, 0xfe, ..] => Self::Utf16Le,
            [0xfe, 0xff, ..] => Self::Utf16Be,
            _ if mostly_zero(1) => Self::Utf16Le,
            _ if mostly_zero(0) => Self::Utf16Be,
            _ => Self::Bytes,
        }
    }

    /// The characters that some bytes spell, and nothing changed.
    ///
    /// # Errors
    /// If the bytes are not text in this encoding.
    pub fn decode(self, bytes: &[u8]) -> Result<String, TextError> {
        let text = self.characters(bytes)?;
        if is_binary(&text) { Err(TextError::Binary) } else { Ok(text) }
    }

    /// Its standard name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bytes => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            #[cfg(feature = "code-pages")]
            Self::CodePage(page) => page.name(),
        }
    }

    fn characters(self, bytes: &[u8]) -> Result<String, TextError> {
        match self {
            Self::Bytes => Ok(from_mixed(bytes, None)),
            Self::Utf16Le => from_utf16(bytes, u16::from_le_bytes),
            Self::Utf16Be => from_utf16(bytes, u16::from_be_bytes),
            #[cfg(feature = "code-pages")]
            Self::CodePage(page) => page.decode(bytes).ok_or(TextError::NotOf(page.name())),
        }
    }

    /// The size of the unit that a line feed takes.
    fn unit_bytes(self) -> usize {
        if matches!(self, Self::Utf16Le | Self::Utf16Be) { 2 } else { 1 }
    }

    #[cfg(feature = "code-pages")]
    fn guess(bytes: &[u8]) -> Option<Self> {
        str::from_utf8(bytes).is_err().then(|| CodePage::guess(bytes))?.map(Self::CodePage)
    }

    #[cfg(not(feature = "code-pages"))]
    fn guess(_: &[u8]) -> Option<Self> {
        None
    }
}

/// Escape is let through, for text that was captured from a terminal.
fn is_binary(text: &str) -> bool {
    text.bytes().any(|byte| matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f))
}

/// Reads a file in UTF-8, UTF-16 or a legacy encoding. The text has no byte-order mark, and its
/// lines end in `\n`.
///
/// ```
/// assert_eq!(lastx_core::decode_text(b"STO \xd7 1\r\n").unwrap(), "STO × 1\n");
/// ```
///
/// # Errors
/// If there are more than [`MAX_FILE_BYTES`], or they are not text.
pub fn decode_text(bytes: &[u8]) -> Result<String, TextError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(TextError::TooLarge);
    }
    let text = TextStream::whole(bytes)?;
    if is_binary(&text) { Err(TextError::Binary) } else { Ok(text.replace(is_line_end, "\n")) }
}

pub(crate) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// UTF-8, and a legacy encoding wherever the bytes are not valid as that. Each line is judged by
/// itself, since files are often pasted together from several sources.
fn from_mixed(bytes: &[u8], legacy: Option<Encoding>) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        if let Ok(line) = str::from_utf8(line) {
            text.push_str(line);
        } else if let Some(line) = legacy.and_then(|legacy| legacy.characters(line).ok()) {
            text.push_str(&line);
        } else {
            push_western(line, &mut text);
        }
    }
    text
}

/// Windows-1252, for each cell that is not UTF-8: columns too are pasted together.
fn push_western(line: &[u8], text: &mut String) {
    for cell in line.split_inclusive(|byte| b",;\t|".contains(byte)) {
        match str::from_utf8(cell) {
            Ok(cell) => text.push_str(cell),
            Err(_) => text.extend(cell.iter().map(|&byte| match byte {
                0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
                _ => char::from(byte),
            })),
        }
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, TextError> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let text: Result<_, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok().filter(|_| odd_byte.is_empty()).ok_or(TextError::Damaged)
}
