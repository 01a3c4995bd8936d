//! The contents of a register.

use std::fmt;
use std::ops::Neg;

use crate::Decimal;
use crate::digits::{leading_power, pow10, shift_right};

/// The sign digit of a positive number.
pub(super) const PLUS: u8 = 0;
/// The sign digit of a negative number.
pub(super) const MINUS: u8 = 9;
/// The mantissa 1.000000000.
pub(super) const UNIT: u64 = pow10(Decimal::DIGITS - 1);
/// How many places of the mantissa stand after its point.
pub(super) const DECIMALS: i32 = Decimal::DIGITS as i32 - 1;

/// Where the sign digit and the exponent lie in a number's word, above the mantissa.
const SIGN_SHIFT: u32 = 34;
const EXPONENT_SHIFT: u32 = 38;

/// A sign digit, ten digits with the point after the first, and an exponent.
///
/// This is looser than a [`Decimal`], because the calculator lets its user recall and compute with
/// what the firmware leaves behind. The mantissa may begin with zeros, the sign digit may be any
/// digit, and the exponent may be out of range. `==` compares digits rather than values.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Number {
    /// One word goes from function to function in a register of the processor.
    packed: i64,
}

impl Number {
    /// 0.
    pub const ZERO: Self = Self::positive(0, 0);
    /// 1.
    pub const ONE: Self = Self::positive(UNIT, 0);
    /// 3.141592654.
    pub const PI: Self = Self::from_decimal(Decimal::PI);
    /// 9.999999999e99.
    pub const MAX: Self = Self::from_decimal(Decimal::MAX);

    /// The exponent is three digits in ten's complement.
    const EXPONENT_LIMIT: i32 = 500;
    /// The firmware reads only the first of those digits, and takes this and less for positive.
    pub(super) const MISREAD_EXPONENT: i32 = -201;

    /// The caller sees to it that the mantissa fits, and that a zero has no sign or exponent.
    #[inline]
    pub(super) const fn pack(sign: u8, mantissa: u64, exponent: i32) -> Self {
        debug_assert!(mantissa >> SIGN_SHIFT == 0 && sign <= MINUS);
        let upper = (exponent as i64) << EXPONENT_SHIFT | (sign as i64) << SIGN_SHIFT;
        Self { packed: upper | mantissa as i64 }
    }

    #[inline]
    pub(super) const fn positive(mantissa: u64, exponent: i32) -> Self {
        Self::pack(PLUS, mantissa, exponent)
    }

    /// [`MAX`](Self::MAX) with this sign digit.
    pub(super) const fn largest(sign: u8) -> Self {
        Self::pack(sign, Self::MAX.mantissa(), Self::MAX.exponent())
    }

    const fn from_decimal(decimal: Decimal) -> Self {
        let (negative, mantissa, exponent) = decimal.into_parts();
        Self::pack(if negative { MINUS } else { PLUS }, mantissa, exponent)
    }

    /// The number with exactly these digits, if a register can hold them.
    ///
    /// The sign digit is 0 for plus and 9 for minus. A mantissa of 0 gives zero.
    pub fn from_parts(sign_digit: u8, mantissa: u64, exponent: i32) -> Option<Self> {
        let fits = sign_digit <= MINUS
            && mantissa < 10 * UNIT
            && (-Self::EXPONENT_LIMIT..Self::EXPONENT_LIMIT).contains(&exponent);
        fits.then(|| Self::unnormalised(sign_digit, mantissa, exponent))
    }

    /// `integer` times ten to the power `scale`, rounded to ten digits and not checked for range.
    #[inline]
    pub const fn new(integer: i64, scale: i8) -> Self {
        Self::signed(integer, scale as i32)
    }

    #[inline]
    pub(super) const fn signed(digits: i64, scale: i32) -> Self {
        Self::rounded(if digits < 0 { MINUS } else { PLUS }, digits.unsigned_abs(), scale)
    }

    #[inline]
    pub(super) const fn unnormalised(sign: u8, mantissa: u64, exponent: i32) -> Self {
        if mantissa == 0 { Self::ZERO } else { Self::pack(sign, mantissa, exponent) }
    }

    /// `digits` times ten to the power `scale`, normalised and rounded a half away from zero.
    #[inline]
    pub(super) const fn rounded(sign: u8, digits: u64, scale: i32) -> Self {
        // Padding to a fixed width leaves one division, and that by a constant.
        const WIDTH: u32 = 19;
        const LAST_PLACE: u64 = pow10(WIDTH - Decimal::DIGITS);
        if digits == 0 {
            return Self::ZERO;
        }
        let order = leading_power(digits);
        let mantissa = (digits * pow10(WIDTH - 1 - order) + LAST_PLACE / 2) / LAST_PLACE;
        Self::carried(sign, mantissa, scale + order as i32)
    }

    /// [`rounded`](Self::rounded), which is quicker if there are `LENGTH` digits or one more.
    #[inline]
    pub(super) const fn rounded_from<const LENGTH: u32>(sign: u8, digits: u64, scale: i32) -> Self {
        if digits < pow10(LENGTH - 1) || digits >= pow10(LENGTH + 1) {
            return Self::rounded(sign, digits, scale);
        }
        let is_long = digits >= pow10(LENGTH);
        let last_place = pow10(LENGTH + 1 - Decimal::DIGITS);
        let mantissa = (if is_long { digits } else { digits * 10 } + last_place / 2) / last_place;
        Self::carried(sign, mantissa, scale + (LENGTH - 1) as i32 + is_long as i32)
    }

    /// The number with a mantissa that may have been rounded up to 10.
    #[inline]
    const fn carried(sign: u8, mantissa: u64, exponent: i32) -> Self {
        if mantissa < 10 * UNIT {
            Self::pack(sign, mantissa, exponent)
        } else {
            Self::pack(sign, UNIT, exponent + 1)
        }
    }

    /// The sign digit: 0 for plus, 9 for minus, and others only in scratch values.
    #[inline]
    pub const fn sign_digit(self) -> u8 {
        (self.packed >> SIGN_SHIFT & 0xF) as u8
    }

    /// The ten digits as an integer.
    #[inline]
    pub const fn mantissa(self) -> u64 {
        self.packed as u64 % (1 << SIGN_SHIFT)
    }

    /// The power of ten of the first digit; 0 for zero.
    #[inline]
    pub const fn exponent(self) -> i32 {
        (self.packed >> EXPONENT_SHIFT) as i32
    }

    /// Whether the number is zero.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.mantissa() == 0
    }

    /// Whether the functions treat the number as negative, which they do for any sign digit but 0.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.sign_digit() != PLUS
    }

    /// The number without its sign.
    #[inline]
    pub const fn abs(self) -> Self {
        Self::positive(self.mantissa(), self.exponent())
    }

    /// Whether the exponent is between -99 and 99.
    #[inline]
    pub const fn is_in_range(self) -> bool {
        Decimal::MIN_EXPONENT <= self.exponent() && self.exponent() <= Decimal::MAX_EXPONENT
    }

    /// The number itself if it is in range, else zero or [`MAX`](Self::MAX) with its sign.
    pub const fn clamped(self) -> Self {
        if self.is_in_range() {
            self
        } else if Self::MISREAD_EXPONENT < self.exponent() && self.exponent() < 0 {
            Self::ZERO
        } else {
            Self::largest(self.sign_digit())
        }
    }

    /// The value, normalised and brought into range.
    pub const fn to_decimal(self) -> Decimal {
        Decimal::new(self.mantissa() as i64, self.scale()).with_sign(self.is_negative())
    }

    /// The same digits, times ten to the power `places`.
    #[inline]
    pub(super) const fn shifted(self, places: i32) -> Self {
        Self::unnormalised(self.sign_digit(), self.mantissa(), self.exponent() + places)
    }

    /// The power of ten of the last digit.
    #[inline]
    pub(super) const fn scale(self) -> i32 {
        self.exponent() - DECIMALS
    }

    /// The size cut to `decimals` places, as a count of the last place. That must fit 19 digits.
    #[inline]
    pub(super) const fn fixed(self, decimals: i32) -> u64 {
        let shift = self.scale() + decimals;
        if shift >= 0 {
            self.mantissa() * pow10(shift as u32)
        } else {
            shift_right(self.mantissa(), shift.unsigned_abs())
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Number")
            .field("mantissa", &self.mantissa())
            .field("exponent", &self.exponent())
            .field("sign", &self.sign_digit())
            .finish()
    }
}

impl From<Decimal> for Number {
    fn from(decimal: Decimal) -> Self {
        Self::from_decimal(decimal)
    }
}

impl Neg for Number {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::unnormalised(MINUS - self.sign_digit(), self.mantissa(), self.exponent())
    }
}
