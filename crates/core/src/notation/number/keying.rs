//! The keys that enter a number.

use super::{NumberError, Numeral, characters, complex_parts};
use crate::{Key, Keyboard};

/// Every model takes this many digits from the keyboard.
pub(super) const KEYED_DIGITS: usize = 10;
/// Every model's exponent has two digits.
const LARGEST_POWER: i32 = 99;

/// The keys that enter a decimal number, on a keyboard with `.`, `EEX` and `CHS`.
pub(crate) fn decimal_keys(keyboard: &Keyboard, text: &str) -> Result<Vec<Key>, NumberError> {
    let mut keys = Vec::with_capacity(text.len());
    let mut press = |name: &str| {
        if let Some(function) = keyboard.function(name) {
            keys.extend(keyboard.prefix(function.layer));
            keys.push(function.key);
        }
    };
    if Numeral::plain(text) == Some(text) {
        let (sign, figures) = text.split_at(usize::from(text.starts_with('-')));
        (0..figures.len()).for_each(|at| press(&figures[at..=at]));
        if !sign.is_empty() {
            press("CHS");
        }
        return Ok(keys);
    }
    let number = Numeral::guess(text)?.keyable()?;
    let point = number.fraction.as_ref().map_or_default(|digits| format!(".{digits}"));
    characters(&(number.whole + &point)).for_each(&mut press);
    if number.negative {
        press("CHS");
    }
    if let Some(exponent) = number.exponent {
        press("EEX");
        characters(&exponent.abs().to_string()).for_each(&mut press);
        if exponent < 0 {
            press("CHS");
        }
    }
    Ok(keys)
}

/// The same for a number that may be complex. Both parts are keyed within X, since `f I` would take
/// a second level of the stack.
pub(crate) fn complex_keys(keyboard: &Keyboard, text: &str) -> Result<Vec<Key>, NumberError> {
    let Some([real, imaginary]) = complex_parts(text) else { return decimal_keys(keyboard, text) };
    let mut keys = decimal_keys(keyboard, imaginary)?;
    for function in ["Re<>Im", "CLx"].into_iter().filter_map(|name| keyboard.function(name)) {
        keys.extend(keyboard.prefix(function.layer));
        keys.push(function.key);
    }
    keys.extend(decimal_keys(keyboard, real)?);
    Ok(keys)
}

impl Numeral {
    /// The nearest number that a keyboard takes, if this one has too many digits.
    pub fn rounded(&self) -> Option<Self> {
        let (digits, power) = self.significant();
        let (kept, rest) = digits.split_at_checked(KEYED_DIGITS).filter(|it| !it.1.is_empty())?;
        Some(Self {
            negative: self.negative,
            whole: (kept.parse::<u64>().ok()? + u64::from(rest >= "5")).to_string(),
            fraction: None,
            exponent: Some(power + 1 - KEYED_DIGITS as i32),
        })
    }

    /// The same value in a form that every keyboard takes whole: as written if that fits, else
    /// with one digit before the point and an exponent.
    pub(super) fn keyable(self) -> Result<Self, NumberError> {
        let (digits, power) = self.significant();
        // A zero before the point uses up a position, whether or not it is keyed.
        let length = self.whole.len().max(1) + self.fraction.as_ref().map_or(0, String::len);
        let fits = length <= KEYED_DIGITS && self.exponent.is_none();
        if digits.is_empty() {
            let zero = Self { negative: false, whole: "0".into(), fraction: None, exponent: None };
            return Ok(if fits { Self { negative: false, ..self } } else { zero });
        }
        if digits.len() > KEYED_DIGITS {
            let count = digits.len();
            return Err(NumberError(format!("it has {count} digits, and the keyboard takes ten")));
        }
        if power.abs() > LARGEST_POWER {
            return Err(NumberError("its size is outside 1e-99 to 9.999999999e99".into()));
        }
        if fits {
            return Ok(self);
        }
        let (whole, fraction) = digits.split_at(1);
        Ok(Self {
            negative: self.negative,
            whole: whole.into(),
            fraction: (!fraction.is_empty()).then(|| fraction.into()),
            exponent: (power != 0).then_some(power),
        })
    }
}
