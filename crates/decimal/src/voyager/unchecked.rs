//! Ten digits whose range has not been checked.

use std::fmt;
use std::ops::Neg;
use std::str::FromStr;

use super::working::GUARD;
use super::{Rounded, Working};
use crate::{Decimal, ParseDecimalError};

/// The low byte of a number that is no [`Decimal`], where those keep their exponent.
const IMPROPER: i8 = i8::MIN;
/// Where the sign, exponent and mantissa of such a number lie.
const SIGN_SHIFT: u32 = 8;
const EXPONENT_SHIFT: u32 = 9;
const MANTISSA_SHIFT: u32 = 25;

/// What a register other than X can hold: a [`Decimal`], a zero with a minus sign, or ten digits
/// with any exponent of a [`Working`] number.
///
/// The firmware checks the range of X after every instruction. A second result is rounded straight
/// into its register, and is used as it is for as long as it does not pass through X.
///
/// ```
/// use lastx_decimal::Decimal;
/// use lastx_decimal::voyager::{Unchecked, Working};
///
/// let slope = Unchecked::from(Working::new(1, 105));
/// assert_eq!(slope.checked().value(), Decimal::MAX);
/// assert_eq!(Working::from(slope).scaled(-100), Working::new(1, 5));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Unchecked {
    /// A `Decimal`'s own word if it is one, so that lifting the stack is a plain move.
    packed: i64,
}

impl Unchecked {
    /// The number, unless it is minus zero or out of range.
    #[inline]
    pub const fn proper(self) -> Option<Decimal> {
        if self.packed as i8 == IMPROPER { None } else { Some(Decimal::from_word(self.packed)) }
    }

    /// The number as X receives it.
    #[inline]
    pub fn checked(self) -> Rounded {
        self.proper().map_or_else(|| self.improper_value().round(), Rounded::InRange)
    }

    /// Whether it has a minus sign, as even a zero may.
    #[inline]
    pub const fn is_negative(self) -> bool {
        match self.proper() {
            Some(number) => number.is_negative(),
            None => self.packed >> SIGN_SHIFT & 1 == 1,
        }
    }

    fn signed(negative: bool, size: Working) -> Self {
        let size = size.to_ten_digits();
        match size.round() {
            Rounded::InRange(number) if !(negative && number.is_zero()) => {
                number.with_sign(negative).into()
            }
            _ => Self {
                packed: ((size.mantissa() / GUARD) as i64) << MANTISSA_SHIFT
                    | i64::from(size.exponent() as u16) << EXPONENT_SHIFT
                    | i64::from(negative) << SIGN_SHIFT
                    | i64::from(IMPROPER as u8),
            },
        }
    }

    #[cold]
    fn improper_value(self) -> Working {
        let exponent = i32::from((self.packed >> EXPONENT_SHIFT) as i16);
        Working::new(self.packed >> MANTISSA_SHIFT, exponent - (Decimal::DIGITS as i32 - 1))
            .with_sign(self.is_negative())
    }
}

impl From<Decimal> for Unchecked {
    #[inline]
    fn from(number: Decimal) -> Self {
        Self { packed: number.word() }
    }
}

/// Rounds to ten digits, a half away from zero.
impl From<Working> for Unchecked {
    #[inline]
    fn from(number: Working) -> Self {
        match number.round() {
            Rounded::InRange(proper) => proper.into(),
            _ => Self::signed(number.is_negative(), number.abs()),
        }
    }
}

/// Arithmetic takes no notice of a zero's sign.
impl From<Unchecked> for Working {
    #[inline]
    fn from(number: Unchecked) -> Self {
        number.proper().map_or_else(|| number.improper_value(), Self::from)
    }
}

/// Changes the sign, even that of zero.
impl Neg for Unchecked {
    type Output = Self;

    fn neg(self) -> Self {
        Self::signed(!self.is_negative(), Working::from(self).abs())
    }
}

/// Writes every digit, with an exponent and no trailing zeros: `-0e0`, `1.5e105`.
impl fmt::LowerExp for Unchecked {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = Working::from(*self).abs();
        let digits = size.scaled(-size.exponent()).round().value();
        formatter.pad_integral(!self.is_negative(), "", &format!("{digits}e{}", size.exponent()))
    }
}

impl fmt::Debug for Unchecked {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(self, formatter)
    }
}

/// Reads what a [`Decimal`] reads, and any number in the very form that `{:e}` gives it.
impl FromStr for Unchecked {
    type Err = ParseDecimalError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let as_written = text.split_once('e').and_then(|(digits, exponent)| {
            let size = Working::from(digits.parse::<Decimal>().ok()?.abs());
            let number = Self::signed(text.starts_with('-'), size.scaled(exponent.parse().ok()?));
            (format!("{number:e}") == text).then_some(number)
        });
        as_written.map_or_else(|| text.parse::<Decimal>().map(Self::from), Ok)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_number_is_read_as_it_is_written() {
        for text in ["0e0", "-0e0", "-1.25e3", "9.999999999e99", "1e100", "-3.5e-100", "7e500"] {
            assert_eq!(format!("{:e}", text.parse::<Unchecked>().unwrap()), text);
        }
        for text in ["1e501", "1.0000000001e200", "e5", ""] {
            assert!(text.parse::<Unchecked>().is_err(), "{text}");
        }
    }

    #[test]
    fn only_the_check_takes_the_sign_from_zero() {
        let minus_zero = -Unchecked::default();
        assert!(minus_zero.is_negative() && minus_zero.proper().is_none());
        assert_eq!(minus_zero.checked(), Rounded::InRange(Decimal::ZERO));
        assert_eq!(-minus_zero, Unchecked::default());
    }
}
