//! Keying in a decimal number.

use lastx_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::lcd::{self, Figure};
use super::{Lift, Operand, Stack};

const DIGITS: [Decimal; 10] = {
    let mut digits = [Decimal::ZERO; 10];
    let mut digit = 1;
    while digit < digits.len() {
        digits[digit] = Decimal::new(digit as i64, 0);
        digit += 1;
    }
    digits
};

/// A key that begins or continues a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum EntryKey {
    Digit(u8),
    Point,
    /// EEX.
    Exponent,
}

/// A number that is being keyed. In a state file it is the text that was keyed: `"-01.50e-03"`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Entry {
    negative: bool,
    /// The mantissa's digits, read as an integer.
    digits: u64,
    /// How many digits have been keyed, leading zeros included.
    length: u8,
    /// How many of them stand before the point, once there is one.
    point: Option<u8>,
    exponent: Option<Exponent>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Exponent {
    negative: bool,
    size: u8,
}

impl Entry {
    /// Begins a number in X, or continues the one being keyed.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "it is part of the step loop")]
    pub(crate) fn press<T: Operand + From<Decimal>>(
        entry: &mut Option<Self>,
        stack: &mut Stack<T>,
        key: EntryKey,
    ) {
        // Most numbers in programs are a single digit.
        if let (None, EntryKey::Digit(digit)) = (&entry, key) {
            *entry = Some(Self { digits: digit.into(), length: 1, ..Self::default() });
            stack.push(Self::value_of(digit).into());
        } else {
            Self::press_any(entry, stack, key);
        }
    }

    /// The number that one digit makes.
    #[inline]
    pub(crate) fn value_of(digit: u8) -> Decimal {
        DIGITS[usize::from(digit)]
    }

    fn press_any<T: Operand + From<Decimal>>(
        entry: &mut Option<Self>,
        stack: &mut Stack<T>,
        key: EntryKey,
    ) {
        let mut number = entry.unwrap_or_else(|| {
            stack.push(stack.x);
            Self::default()
        });
        number.append(key);
        *entry = number.put_in_x(stack);
    }

    /// Begins a number in X with all the keys of a text such as `-1250.5`. `None`, with the stack
    /// untouched, unless the text is as simple as that and the display has room for it.
    pub(crate) fn press_all(text: &str, stack: &mut Stack<Decimal>) -> Option<Self> {
        let figures = text.strip_prefix('-').unwrap_or(text);
        let mut number = Self::default();
        for byte in figures.bytes() {
            match byte {
                b'0'..=b'9' if usize::from(number.length) < lcd::POSITIONS => {
                    number.digits = number.digits * 10 + u64::from(byte - b'0');
                    number.length += 1;
                }
                b'.' if number.length > 0 && number.point.is_none() => {
                    number.point = Some(number.length);
                }
                _ => return None,
            }
        }
        if number.length == 0 {
            return None;
        }
        number.negative = figures.len() < text.len() && number.digits != 0;
        stack.push(stack.x);
        number.put_in_x(stack)
    }

    /// CHS during entry, which belongs to the exponent once there is one. Gives what is then
    /// being keyed.
    #[must_use]
    pub(crate) fn change_sign<T: Operand + From<Decimal>>(
        mut self,
        stack: &mut Stack<T>,
    ) -> Option<Self> {
        self.flip_sign();
        self.put_in_x(stack)
    }

    /// Takes back the last key; with the first digit, X is cleared as by `CLx`. Gives what is then
    /// being keyed.
    #[must_use]
    pub(crate) fn backspace<T: Operand + From<Decimal>>(
        mut self,
        stack: &mut Stack<T>,
    ) -> Option<Self> {
        match &mut self.exponent {
            Some(Exponent { size: 0, negative: false }) => self.exponent = None,
            Some(Exponent { size: 0, negative }) => *negative = false,
            Some(Exponent { size, .. }) => *size /= 10,
            None if self.point == Some(self.length) => self.point = None,
            None => {
                (self.digits, self.length) = (self.digits / 10, self.length - 1);
                self.negative &= self.digits != 0;
            }
        }
        if self.length == 0 {
            stack.x = Decimal::ZERO.into();
            stack.set_lift(Lift::Disables);
            return None;
        }
        self.put_in_x(stack)
    }

    pub(crate) fn has_exponent(self) -> bool {
        self.exponent.is_some()
    }

    /// The number as the display shows it.
    pub(crate) fn figure(self) -> Figure {
        let digits = format!("{:01$}", self.digits, usize::from(self.length));
        let (whole, fraction) = digits.split_at(self.whole_digits().into());
        Figure {
            negative: self.negative,
            whole: whole.into(),
            fraction: self.point.map(|_| fraction.into()),
            exponent: self.exponent.map(|exponent| (exponent.negative, exponent.size)),
        }
    }

    fn append(&mut self, key: EntryKey) {
        match (key, &mut self.exponent) {
            (EntryKey::Digit(digit), Some(exponent)) => {
                exponent.size = exponent.size % 10 * 10 + digit;
            }
            (EntryKey::Digit(digit), None) if usize::from(self.length) < lcd::POSITIONS => {
                (self.digits, self.length) = (self.digits * 10 + u64::from(digit), self.length + 1);
            }
            (EntryKey::Point, None) if self.point.is_none() => {
                // A leading point is shown after a zero, which takes up a position.
                self.length = self.length.max(1);
                self.point = Some(self.length);
            }
            (EntryKey::Exponent, None) => self.begin_exponent(),
            _ => {}
        }
    }

    /// The exponent covers the last three positions, and EEX is ignored if it would hide a digit
    /// before the point or every digit that is not zero.
    fn begin_exponent(&mut self) {
        if self.digits == 0 {
            *self = Self { digits: 1, length: 1, ..Self::default() };
        }
        let first_significant = self.length - self.digits.ilog10() as u8;
        if usize::from(self.whole_digits().max(first_significant)) <= lcd::MANTISSA_POSITIONS {
            self.exponent = Some(Exponent::default());
        }
    }

    fn flip_sign(&mut self) {
        match &mut self.exponent {
            Some(exponent) => exponent.negative ^= true,
            None => self.negative ^= self.digits != 0,
        }
    }

    fn whole_digits(self) -> u8 {
        self.point.unwrap_or(self.length)
    }

    /// An exponent that takes the number out of range ends the entry.
    #[inline]
    fn put_in_x<T: Operand + From<Decimal>>(self, stack: &mut Stack<T>) -> Option<Self> {
        let Exponent { negative, size } = self.exponent.unwrap_or_default();
        let power = if negative { -i32::from(size) } else { i32::from(size) };
        let scale = power - i32::from(self.length - self.whole_digits());
        stack.x = Decimal::new(self.digits as i64, scale).with_sign(self.negative).into();
        let range = Decimal::MIN_EXPONENT..=Decimal::MAX_EXPONENT;
        let in_range =
            self.exponent.is_none() || range.contains(&(scale + self.digits.ilog10() as i32));
        in_range.then_some(self)
    }
}

impl From<Entry> for String {
    fn from(entry: Entry) -> Self {
        let Figure { negative, whole, fraction, exponent } = entry.figure();
        let sign = |negative| if negative { "-" } else { "" };
        let fraction = fraction.map_or_default(|digits| format!(".{digits}"));
        let exponent = exponent.map(|(negative, size)| format!("e{}{size:02}", sign(negative)));
        format!("{}{whole}{fraction}{}", sign(negative), exponent.unwrap_or_default())
    }
}

/// Keys the text in again, so that only what can be keyed is accepted.
impl TryFrom<String> for Entry {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let mut entry = Self::default();
        for byte in text.trim_start_matches('-').bytes() {
            match byte {
                b'0'..=b'9' => entry.append(EntryKey::Digit(byte - b'0')),
                b'.' => entry.append(EntryKey::Point),
                b'e' => entry.append(EntryKey::Exponent),
                _ => entry.flip_sign(),
            }
        }
        entry.negative = text.starts_with('-') && entry.digits != 0;
        if entry.length > 0 && String::from(entry) == text {
            Ok(entry)
        } else {
            Err(format!("{text:?} is not a number that can be keyed"))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_can_be_keyed_is_restored() {
        for text in ["0", "007", "1.", "-01.50e-03", "1e-00", "0.000000001"] {
            assert_eq!(Entry::try_from(text.to_owned()).map(String::from).as_deref(), Ok(text));
        }
        for text in ["", "-0", ".5", "0e00", "12345678901", "12345678e00", "1e100", "1x"] {
            assert!(Entry::try_from(text.to_owned()).is_err(), "{text}");
        }
    }
}
