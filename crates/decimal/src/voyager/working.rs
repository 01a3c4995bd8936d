//! The thirteen-digit number, and its rounding to ten.

use std::fmt;

use crate::Decimal;
use crate::digits::{justify, pow10};

/// The mantissa of 1.
pub(super) const UNIT: u64 = pow10(Working::DIGITS - 1);
/// The first mantissa that is too long.
pub(super) const FULL: u64 = pow10(Working::DIGITS);
/// The weight of a register's last digit within a working mantissa.
pub(super) const GUARD: u64 = pow10(Working::DIGITS - Decimal::DIGITS);

/// An intermediate result: thirteen digits, and an exponent of three.
///
/// `+`, `-` and `*` take a `Working` or a [`Decimal`] on the right, and truncate as the firmware
/// does. Nothing overflows until [`round`](Self::round); as in the calculator, an exponent that
/// leaves the range -499 to 500 wraps around.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Working {
    /// The thirteen digits with the number's sign; the first is not 0 unless all are.
    coefficient: i64,
    /// The power of ten of the first digit; 0 for zero.
    exponent: i32,
}

/// A result as a register receives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounded {
    /// The result fits.
    InRange(Decimal),
    /// The result is too large; this is 9.999999999e99 with its sign.
    Overflow(Decimal),
    /// The result is too small, and zero stands in for it.
    Underflow,
}

impl Rounded {
    /// The result, or what stands in for it.
    #[inline]
    pub const fn value(self) -> Decimal {
        match self {
            Self::InRange(value) | Self::Overflow(value) => value,
            Self::Underflow => Decimal::ZERO,
        }
    }

    /// Whether the result was too large.
    #[inline]
    pub const fn overflowed(self) -> bool {
        matches!(self, Self::Overflow(_))
    }
}

impl Working {
    /// How many significant digits a working number has.
    pub const DIGITS: u32 = 13;

    /// 0.
    pub const ZERO: Self = Self::new(0, 0);
    /// 1.
    pub const ONE: Self = Self::new(1, 0);
    /// 0.5.
    pub const HALF: Self = Self::new(5, -1);
    /// Stands in for a result without bound: it overflows, and its reciprocal underflows.
    pub(super) const INFINITE: Self = Self::new(1, 101);

    /// `integer` times ten to the power `scale`, truncated to thirteen digits.
    #[inline]
    pub const fn new(integer: i64, scale: i32) -> Self {
        Self::from_scaled(integer.unsigned_abs(), scale % 1000).with_sign(integer < 0)
    }

    /// `digits` times ten to the power `scale`, truncated to thirteen digits.
    #[inline]
    pub(super) const fn from_scaled(digits: u64, scale: i32) -> Self {
        if digits >= UNIT && digits < 10 * FULL {
            return Self::from_carried(digits, scale + Self::DIGITS as i32 - 1);
        }
        if digits == 0 {
            return Self { coefficient: 0, exponent: 0 };
        }
        let (mantissa, length) = justify(digits, Self::DIGITS);
        Self::from_mantissa(mantissa, scale + length as i32 - 1)
    }

    /// The number whose first thirteen digits are those of `mantissa`, which may have a
    /// fourteenth in front; `exponent` belongs to the thirteenth from the right.
    #[inline]
    pub(super) const fn from_carried(mantissa: u64, exponent: i32) -> Self {
        if mantissa >= FULL {
            Self::from_mantissa(mantissa / 10, exponent + 1)
        } else {
            Self::from_mantissa(mantissa, exponent)
        }
    }

    /// The positive number with exactly these thirteen digits.
    #[inline]
    pub(super) const fn from_mantissa(mantissa: u64, exponent: i32) -> Self {
        debug_assert!(mantissa >= UNIT && mantissa < FULL);
        let exponent = if matches!(exponent, -499..=500) { exponent } else { wrapped(exponent) };
        Self { coefficient: mantissa as i64, exponent }
    }

    /// The thirteen digits as an integer, without the sign.
    #[inline]
    pub const fn mantissa(self) -> u64 {
        self.coefficient.unsigned_abs()
    }

    /// The thirteen digits with the number's sign.
    #[inline]
    pub(super) const fn coefficient(self) -> i64 {
        self.coefficient
    }

    /// The power of ten of the first digit; 0 for zero.
    #[inline]
    pub const fn exponent(self) -> i32 {
        self.exponent
    }

    /// Whether the number is zero.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.coefficient == 0
    }

    /// Whether the number is below zero.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.coefficient < 0
    }

    /// The number without its sign.
    #[inline]
    pub const fn abs(self) -> Self {
        Self { coefficient: self.coefficient.abs(), ..self }
    }

    /// The same magnitude, below zero if `negative`.
    #[inline]
    pub const fn with_sign(self, negative: bool) -> Self {
        Self { coefficient: self.coefficient.abs() * if negative { -1 } else { 1 }, ..self }
    }

    /// The number times ten to the power `places`.
    #[inline]
    pub const fn scaled(self, places: i32) -> Self {
        if self.is_zero() {
            return self;
        }
        Self::from_mantissa(self.mantissa(), self.exponent + places % 1000)
            .with_sign(self.is_negative())
    }

    /// Rounds to ten digits, a half away from zero, whatever the exponent.
    #[inline]
    pub const fn to_ten_digits(self) -> Self {
        if self.is_zero() {
            return self;
        }
        let mantissa = (self.mantissa() + GUARD / 2) / GUARD * GUARD;
        Self::from_carried(mantissa, self.exponent).with_sign(self.is_negative())
    }

    /// Rounds to ten digits, a half away from zero, and brings the result into a register's range.
    #[inline]
    pub const fn round(self) -> Rounded {
        let digits = (self.mantissa() + GUARD / 2) / GUARD;
        match Decimal::from_parts(self.is_negative(), digits, self.exponent) {
            Some(value) => Rounded::InRange(value),
            None => self.round_at_a_limit(),
        }
    }

    /// [`round`](Self::round), for a number that reaches the next power of ten or is out of range.
    #[cold]
    const fn round_at_a_limit(self) -> Rounded {
        let rounded = self.to_ten_digits();
        let negative = rounded.is_negative();
        match Decimal::from_parts(negative, rounded.mantissa() / GUARD, rounded.exponent) {
            Some(value) => Rounded::InRange(value),
            None if rounded.exponent < 0 => Rounded::Underflow,
            None => Rounded::Overflow(Decimal::MAX.with_sign(negative)),
        }
    }
}

/// An exponent that has left the range of its three digits.
#[cold]
const fn wrapped(exponent: i32) -> i32 {
    (exponent + 499).rem_euclid(1000) - 499
}

impl From<Decimal> for Working {
    #[inline]
    fn from(number: Decimal) -> Self {
        Self { coefficient: number.coefficient() * GUARD as i64, exponent: number.exponent() }
    }
}

impl fmt::Debug for Working {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.is_negative() { "-" } else { "" };
        let (first, rest) = (self.mantissa() / UNIT, self.mantissa() % UNIT);
        write!(formatter, "{sign}{first}.{rest:012}e{}", self.exponent)
    }
}
