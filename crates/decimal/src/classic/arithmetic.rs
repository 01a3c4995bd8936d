//! The four operations and the square root.
//!
//! Each works out twelve or thirteen digits and rounds once, so the results are correctly rounded
//! but for an addend's digits beyond the thirteenth. Operands that begin with zeros spend those
//! digits on the zeros.

use std::ops::{Add, Mul, Sub};

use super::number::{MINUS, Number, PLUS, UNIT};
use crate::digits::{pow10, reduced, root_of_product, scaled_quotient, shift_right};

impl Add for Number {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        const EXTRA_PLACES: u32 = 3;
        let other_leads =
            self.is_zero() || (other.exponent() > self.exponent() && !other.is_zero());
        let (major, minor) = if other_leads { (other, self) } else { (self, other) };
        let scale = major.scale() - EXTRA_PLACES as i32;
        let augend = major.mantissa() * pow10(EXTRA_PLACES);
        let addend = shift_right(
            minor.mantissa() * pow10(EXTRA_PLACES),
            major.exponent().abs_diff(minor.exponent()),
        );
        if major.sign_digit() == minor.sign_digit() {
            // The last place makes room for a carry.
            Self::rounded_from::<12>(major.sign_digit(), (augend + addend) / 10, scale + 1)
        } else if augend >= addend {
            Self::rounded(major.sign_digit(), augend - addend, scale)
        } else {
            Self::rounded(MINUS - major.sign_digit(), addend - augend, scale)
        }
    }
}

impl Sub for Number {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Number {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        const DROPPED_PLACES: u32 = 7;
        let split = pow10(DROPPED_PLACES);
        let (high, low) = (other.mantissa() / split, other.mantissa() % split);
        let product = self.mantissa() * high + self.mantissa() * low / split;
        let scale = self.scale() + other.scale() + DROPPED_PLACES as i32;
        Self::rounded_from::<12>(self.sign_digit().abs_diff(other.sign_digit()), product, scale)
    }
}

impl Number {
    /// The quotient, unless `divisor` is zero.
    #[inline]
    pub fn checked_div(self, divisor: Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self.over(divisor))
    }

    /// Division as the functions use it: by zero, it gives the largest number with the dividend's
    /// sign, so that the tangent of 90 degrees is neither an error nor an overflow.
    #[inline]
    pub(super) fn over(self, divisor: Self) -> Self {
        const QUOTIENT_DECIMALS: u32 = 11;
        let sign = self.sign_digit().abs_diff(divisor.sign_digit());
        if divisor.is_zero() {
            return Self::largest(sign);
        }
        // A divisor that begins with zeros may go more than nine times, and the tens of that count
        // are lost.
        let dividend = reduced(self.mantissa(), 10 * divisor.mantissa());
        let quotient = scaled_quotient(dividend, QUOTIENT_DECIMALS, divisor.mantissa());
        Self::rounded_from::<11>(
            sign,
            quotient,
            self.exponent() - divisor.exponent() - QUOTIENT_DECIMALS as i32,
        )
    }

    /// The square root, unless the number is negative. A sign digit of 1 is not taken for a minus:
    /// it counts as an eleventh digit if the exponent is even, and is otherwise lost.
    #[inline]
    pub fn sqrt(self) -> Option<Self> {
        (self.sign_digit() <= 1).then(|| self.root())
    }

    #[inline]
    pub(super) fn root(self) -> Self {
        const ROOT_DECIMALS: i32 = 11;
        let (digits, zeros) = match self.exponent() % 2 {
            0 => (u64::from(self.sign_digit()) * 10 * UNIT + self.mantissa(), 13),
            _ => (self.mantissa(), 14),
        };
        let root = root_of_product(digits, pow10(zeros));
        // Halving a misread exponent loses a hundred of it.
        let error = if self.exponent() <= Self::MISREAD_EXPONENT { 100 } else { 0 };
        Self::rounded_from::<12>(PLUS, root, self.exponent().div_euclid(2) + error - ROOT_DECIMALS)
    }

    /// Whether the number is greater than `other`, judged by the sign of their difference.
    #[inline]
    pub fn exceeds(self, other: Self) -> bool {
        let difference = self - other;
        !difference.is_zero() && difference.sign_digit() != MINUS
    }

    /// Whether the number is no greater than `other`, judged by the sign of their difference.
    #[inline]
    pub fn is_at_most(self, other: Self) -> bool {
        (other - self).sign_digit() != MINUS
    }
}
