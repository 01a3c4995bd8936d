//! The ten-digit number that a register holds.

mod text;

use std::cmp::Ordering;
use std::ops::Neg;

use crate::digits::{justify, leading_power, pow10, round_right};

pub use text::ParseDecimalError;

/// A number of ten significant digits, with an exponent from -99 to 99.
///
/// Each value has one representation; in particular there is no negative zero.
///
/// ```
/// use lastx_decimal::Decimal;
///
/// let payment: Decimal = "-1896.204071".parse()?;
/// assert_eq!((payment.mantissa(), payment.exponent()), (1_896_204_071, 3));
/// assert_eq!(payment.round_to_decimals(2).to_string(), "-1896.2");
/// # Ok::<(), lastx_decimal::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Decimal {
    /// The coefficient, above a byte that holds the exponent. One word keeps the stack cheap to
    /// move, which is most of what a program does.
    packed: i64,
}

impl Decimal {
    /// How many significant digits a number has.
    pub const DIGITS: u32 = 10;
    /// The largest exponent.
    pub const MAX_EXPONENT: i32 = 99;
    /// The smallest exponent.
    pub const MIN_EXPONENT: i32 = -99;

    /// 0.
    pub const ZERO: Self = Self::pack(0, 0);
    /// 1.
    pub const ONE: Self = Self::pack(1_000_000_000, 0);
    /// 3.141592654, as the pi key gives it.
    pub const PI: Self = Self::pack(3_141_592_654, 0);
    /// 9.999999999e99, which also stands in for a result that overflows.
    pub const MAX: Self = Self::pack(9_999_999_999, Self::MAX_EXPONENT);
    /// 1e-99, the smallest number above zero.
    pub const MIN_POSITIVE: Self = Self::pack(1_000_000_000, Self::MIN_EXPONENT);

    /// The number whose ten digits are `mantissa`, with the point after the first.
    ///
    /// A mantissa of 0 gives zero. Any other gives `None` unless it has exactly ten digits and
    /// the exponent is in range.
    #[inline]
    pub const fn from_parts(negative: bool, mantissa: u64, exponent: i32) -> Option<Self> {
        if mantissa == 0 {
            return Some(Self::ZERO);
        }
        let has_ten_digits = mantissa >= pow10(Self::DIGITS - 1) && mantissa < pow10(Self::DIGITS);
        if !has_ten_digits || exponent < Self::MIN_EXPONENT || exponent > Self::MAX_EXPONENT {
            return None;
        }
        let coefficient = if negative { -(mantissa as i64) } else { mantissa as i64 };
        Some(Self::pack(coefficient, exponent))
    }

    /// `integer` times ten to the power `scale`, as near as a register can hold it.
    ///
    /// More than ten digits are rounded, a half away from zero. A number that is too large
    /// becomes [`MAX`](Self::MAX) with its sign, and one that is too small becomes zero.
    ///
    /// ```
    /// # use lastx_decimal::Decimal;
    /// assert_eq!(Decimal::new(-125, -2).to_string(), "-1.25");
    /// assert_eq!(Decimal::new(1, 100), Decimal::MAX);
    /// ```
    pub const fn new(integer: i64, scale: i32) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let size = integer.unsigned_abs();
        let surplus = (leading_power(size) + 1).saturating_sub(Self::DIGITS);
        let (mantissa, length) = justify(round_right(size, surplus), Self::DIGITS);
        let exponent = scale.saturating_add((surplus + length - 1) as i32);
        match Self::from_parts(integer < 0, mantissa, exponent) {
            Some(number) => number,
            None if exponent < 0 => Self::ZERO,
            None => Self::MAX.with_sign(integer < 0),
        }
    }

    /// The sign, mantissa and exponent that [`from_parts`](Self::from_parts) takes.
    #[inline]
    pub const fn into_parts(self) -> (bool, u64, i32) {
        (self.is_negative(), self.mantissa(), self.exponent())
    }

    /// The ten digits as an integer, without the sign.
    #[inline]
    pub const fn mantissa(self) -> u64 {
        self.coefficient().unsigned_abs()
    }

    /// The caller sees to it that there are ten digits, and that the exponent is in range.
    #[inline]
    pub(crate) const fn pack(coefficient: i64, exponent: i32) -> Self {
        Self { packed: coefficient << u8::BITS | exponent as u8 as i64 }
    }

    /// The one word that holds the number.
    #[inline]
    pub(crate) const fn word(self) -> i64 {
        self.packed
    }

    /// The number that gave this [`word`](Self::word).
    #[inline]
    pub(crate) const fn from_word(packed: i64) -> Self {
        Self { packed }
    }

    /// The ten digits with the number's sign; the first is not 0 unless all are.
    #[inline]
    pub(crate) const fn coefficient(self) -> i64 {
        self.packed >> u8::BITS
    }

    /// The power of ten of the first digit; 0 for zero.
    #[inline]
    pub const fn exponent(self) -> i32 {
        self.packed as i8 as i32
    }

    /// Whether the number is zero.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.packed == 0
    }

    /// Whether the number is below zero.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.packed < 0
    }

    /// Whether the number is above zero.
    #[inline]
    pub const fn is_positive(self) -> bool {
        self.packed > 0
    }

    /// Whether the number has no fraction.
    #[inline]
    pub const fn is_integer(self) -> bool {
        self.fraction_digits() == 0
    }

    /// The number without its sign.
    #[inline]
    pub const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The same magnitude, below zero if `negative`.
    #[inline]
    pub const fn with_sign(self, negative: bool) -> Self {
        let magnitude = self.coefficient().abs();
        Self::pack(if negative { -magnitude } else { magnitude }, self.exponent())
    }

    /// The digits before the point, with the number's sign.
    #[inline]
    pub const fn integer_part(self) -> Self {
        if self.exponent() < 0 {
            return Self::ZERO;
        }
        Self::pack(self.coefficient() - self.fraction_digits(), self.exponent())
    }

    /// The digits after the point, with the number's sign.
    #[inline]
    pub const fn fraction(self) -> Self {
        Self::new(self.fraction_digits(), self.scale())
    }

    /// The integer part, if an `i64` holds it.
    #[inline]
    pub const fn to_i64(self) -> Option<i64> {
        match self.scale() {
            ..=-10 => Some(0),
            scale @ -9..=0 => Some(self.coefficient() / pow10(scale.unsigned_abs()) as i64),
            scale @ 1..=9 => self.coefficient().checked_mul(pow10(scale as u32) as i64),
            _ => None,
        }
    }

    /// The integer part without its sign, if that is below 100.
    #[inline]
    pub const fn to_index(self) -> Option<u8> {
        match self.exponent() {
            0 => Some((self.mantissa() / pow10(Self::DIGITS - 1)) as u8),
            1 => Some((self.mantissa() / pow10(Self::DIGITS - 2)) as u8),
            ..0 => Some(0),
            2.. => None,
        }
    }

    /// Rounds to `decimals` places after the point, a half away from zero.
    pub const fn round_to_decimals(self, decimals: u32) -> Self {
        self.round_off(-(self.scale() as i64) - decimals as i64)
    }

    /// Rounds to `digits` significant digits, a half away from zero.
    ///
    /// A number that would round up to 1e100 becomes [`MAX`](Self::MAX) with its sign.
    pub const fn round_to_significant(self, digits: u32) -> Self {
        self.round_off(Self::DIGITS as i64 - digits as i64)
    }

    /// Rounds away the last `places` digits of the mantissa.
    const fn round_off(self, places: i64) -> Self {
        if places <= 0 {
            return self;
        }
        let kept = round_right(self.mantissa(), places as u32) as i64;
        Self::new(kept, self.scale() + places as i32).with_sign(self.is_negative())
    }

    /// The power of ten of the last digit.
    #[inline]
    const fn scale(self) -> i32 {
        self.exponent() - (Self::DIGITS as i32 - 1)
    }

    /// The part of the coefficient that stands after the point.
    #[inline]
    const fn fraction_digits(self) -> i64 {
        match self.scale() {
            0.. => 0,
            scale @ -9..0 => self.coefficient() % pow10(scale.unsigned_abs()) as i64,
            _ => self.coefficient(),
        }
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Decimal {
            #[inline]
            fn from(integer: $integer) -> Self {
                Self::new(integer.into(), 0)
            }
        }
    )*};
}

// Only these always fit in ten digits.
from_integers!(u8, u16, u32, i8, i16, i32);

impl Neg for Decimal {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::pack(-self.coefficient(), self.exponent())
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        // Above any coefficient, so that the exponent decides first.
        const DECADE: i64 = 1 << 40;
        let rank = |number: &Self| {
            let decades = i64::from(number.exponent() - Self::MIN_EXPONENT);
            number.coefficient().signum() * decades * DECADE + number.coefficient()
        };
        rank(self).cmp(&rank(other))
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
