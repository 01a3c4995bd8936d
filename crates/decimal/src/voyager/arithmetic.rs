//! The four operations and the square root, to thirteen digits.

use std::ops::{Add, Mul, Neg, Sub};

use super::working::UNIT;
use super::{DomainError, Working};
use crate::digits::{high_half, pow10, root_of_product, scaled_quotient};

impl Neg for Working {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with_sign(!self.is_negative())
    }
}

impl<T: Into<Self>> Add<T> for Working {
    type Output = Self;

    #[inline]
    fn add(self, other: T) -> Self {
        sum(self, other.into())
    }
}

impl<T: Into<Self>> Sub<T> for Working {
    type Output = Self;

    #[inline]
    fn sub(self, other: T) -> Self {
        sum(self, -other.into())
    }
}

impl<T: Into<Self>> Mul<T> for Working {
    type Output = Self;

    #[inline]
    fn mul(self, other: T) -> Self {
        product(self, other.into())
    }
}

impl Working {
    /// The quotient, truncated to thirteen digits.
    ///
    /// # Errors
    /// If `divisor` is zero.
    #[inline]
    pub fn divide(self, divisor: impl Into<Self>) -> Result<Self, DomainError> {
        let divisor = divisor.into();
        if divisor.is_zero() { Err(DomainError::DivisionByZero) } else { Ok(self.over(divisor)) }
    }

    /// One divided by the number.
    ///
    /// # Errors
    /// If the number is zero.
    #[inline]
    pub fn reciprocal(self) -> Result<Self, DomainError> {
        Self::ONE.divide(self)
    }

    /// The number times itself.
    #[inline]
    pub fn square(self) -> Self {
        self * self
    }

    /// The square root, to thirteen digits.
    ///
    /// # Errors
    /// If the number is negative.
    #[inline]
    pub fn sqrt(self) -> Result<Self, DomainError> {
        if self.is_negative() { Err(DomainError::NegativeSquareRoot) } else { Ok(self.root()) }
    }

    /// Divides by a number that is known not to be zero.
    #[inline]
    pub(super) fn over(self, divisor: Self) -> Self {
        if self.is_zero() {
            return self;
        }
        let short = self.mantissa() < divisor.mantissa();
        let dividend = if short { self.mantissa() * 10 } else { self.mantissa() };
        let exponent = self.exponent() - divisor.exponent() - i32::from(short);
        Self::from_mantissa(mantissa_quotient(dividend, divisor.mantissa()), exponent)
            .with_sign(self.is_negative() != divisor.is_negative())
    }

    /// [`root`](Self::root) on the HP-15C, which halves an exponent of any size rightly.
    pub(super) fn root_at_any_size(self) -> Self {
        if self.is_zero() {
            return self;
        }
        Self::from_mantissa(self.root().mantissa(), self.exponent().div_euclid(2))
    }

    /// The square root of the magnitude.
    pub(super) fn root(self) -> Self {
        if self.is_zero() {
            return self;
        }
        // The firmware works on half the radicand, and has no room for a last half digit.
        let even = self.exponent() % 2 == 0;
        let radicand = if even { self.mantissa() / 2 * 2 } else { self.mantissa() * 10 };
        let root = root_of_product(radicand, UNIT);
        let radicand = u128::from(radicand) * u128::from(UNIT);

        // For the same reason each trial of the last digit costs one unit too little.
        let next = root + 1;
        let reaches_next = u128::from(next).pow(2) - u128::from(next % 10) <= radicand;
        Self::from_mantissa(root + u64::from(reaches_next), half_exponent(self.exponent()))
    }
}

/// The exponent of a square root. Before the HP-15C the firmware halved it wrongly beyond 250 in
/// size, which only the statistics of extreme data can reach.
fn half_exponent(exponent: i32) -> i32 {
    let error = match exponent {
        ..-250 => 400,
        -250..250 => 0,
        250.. => -200,
    };
    exponent.div_euclid(2) + error
}

#[inline]
fn sum(x: Working, y: Working) -> Working {
    match (x.is_zero(), y.is_zero()) {
        (true, _) => y,
        (_, true) => x,
        _ => sum_of_nonzero(x, y),
    }
}

fn sum_of_nonzero(x: Working, y: Working) -> Working {
    // Exponents are compared with 300 added, so one below -300 passes for very large.
    let rank = |n: Working| n.exponent() + if n.exponent() < -300 { 1000 } else { 0 };
    let lead = rank(x) - rank(y);
    let (large, small) = if lead >= 0 { (x, y) } else { (y, x) };

    let magnitude = match (x.is_negative() == y.is_negative(), lead.unsigned_abs()) {
        (true, gap @ 0..13) => {
            let total = large.mantissa() + small.mantissa() / pow10(gap);
            Working::from_carried(total, large.exponent())
        }
        (false, 0) => {
            let difference = x.coefficient() + y.coefficient();
            return Working::from_scaled(difference.unsigned_abs(), x.exponent() - 12)
                .with_sign(difference < 0);
        }
        // A difference has a fourteenth digit, and any digit lost beyond it borrows from that.
        (false, gap @ 1..14) => {
            let difference = large.mantissa() * 10 - small.mantissa().div_ceil(pow10(gap - 1));
            Working::from_scaled(difference, large.exponent() - 13)
        }
        _ => return large,
    };
    magnitude.with_sign(large.is_negative())
}

#[inline]
fn product(x: Working, y: Working) -> Working {
    if x.is_zero() || y.is_zero() {
        return Working::ZERO;
    }
    Working::from_carried(mantissa_product(x.mantissa(), y.mantissa()), x.exponent() + y.exponent())
        .with_sign(x.is_negative() != y.is_negative())
}

/// The product of two mantissas of twelve decimals, truncated to twelve.
#[inline]
pub(super) fn mantissa_product(x: u64, y: u64) -> u64 {
    // Dividing the whole product would be several times slower. Its first 64 bits and a reciprocal
    // give the answer or one less, and the remainder tells which.
    const RECIPROCAL: u64 = ((1 << (64 + 23)) / UNIT as u128) as u64;
    let product = u128::from(x) * u128::from(y);
    let estimate = high_half((product >> 23) as u64, RECIPROCAL);
    let remainder = (product as u64).wrapping_sub(estimate.wrapping_mul(UNIT));
    estimate + u64::from(remainder >= UNIT)
}

/// The quotient of two numbers of twelve decimals, truncated to twelve.
#[inline]
pub(super) fn mantissa_quotient(dividend: u64, divisor: u64) -> u64 {
    scaled_quotient(dividend, Working::DIGITS - 1, divisor)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_is_cut_as_by_a_division() {
        let mantissas = || {
            let spread = (UNIT..10 * UNIT).step_by(49_999_999_937);
            spread.chain((1..10).flat_map(|it| [it * UNIT, it * UNIT + 1, (it + 1) * UNIT - 1]))
        };
        for (x, y) in mantissas().flat_map(|x| mantissas().map(move |y| (x, y))) {
            let exact = u128::from(x) * u128::from(y) / u128::from(UNIT);
            assert_eq!(u128::from(mantissa_product(x, y)), exact, "{x} {y}");
        }
    }
}
