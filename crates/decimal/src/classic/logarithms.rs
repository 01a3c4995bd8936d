//! Logarithms and powers.
//!
//! Both directions split their argument among the factors 2, 1.1, 1.01, ... 1.00001, by which a
//! decimal machine can multiply with one shift and one addition. What is left after the last
//! factor is so small that ln(1 + r) is r. The working value has twelve decimals and is scaled up
//! tenfold from each factor to the next, so that it keeps its digits as it shrinks.

use super::number::{MINUS, Number, PLUS};
use crate::digits::{least_to_reach, pow10, shifted_down};

const DECIMALS: i32 = 12;
const ONE: u64 = pow10(DECIMALS as u32);
const LN_10: Number = Number::positive(2_302_585_093, 0);
const FIXED_LN_10: u64 = LN_10.fixed(DECIMALS);

/// The firmware's values of 10^j ln(1 + 10^-j). They are not all correct to the last place.
const FACTOR_LOGARITHMS: [u64; 6] = [
    693_147_180_553,
    953_101_798_055,
    995_033_085_093,
    999_500_330_850,
    999_950_000_000,
    999_995_000_000,
];

impl Number {
    /// The natural logarithm, if the number is above zero.
    pub fn ln(self) -> Option<Self> {
        if self.is_zero() || self.is_negative() {
            return None;
        }
        let (ln_10, shortfall) = (FIXED_LN_10 as i64, ln_of_ten_over(self.mantissa()) as i64);
        let mut within_decade = ln_10 - shortfall;
        if within_decade < 0 && self.exponent() >= 0 {
            // Only a mantissa that begins with zeros gets here, and the borrow is not noticed.
            within_decade += 100 * ONE as i64;
        }
        let logarithm = i64::from(self.exponent()) * ln_10 + within_decade;
        let sign = if logarithm < 0 { MINUS } else { PLUS };
        Some(Self::rounded_from::<11>(sign, logarithm.unsigned_abs() / 100, 2 - DECIMALS))
    }

    /// The common logarithm, if the number is above zero.
    pub fn log10(self) -> Option<Self> {
        Some(self.ln()?.over(LN_10))
    }

    /// e to the power of the number. The sign digit of a negative one is complemented rather than
    /// cleared, so a scratch value's lives on in the result.
    pub fn exp(self) -> Self {
        // Far enough beyond the range for the result to overflow or underflow.
        const DECADE_LIMIT: u64 = 101;
        let size = if self.exponent() > 6 { u64::MAX } else { self.fixed(DECIMALS) };
        let decades = (size / FIXED_LN_10).min(DECADE_LIMIT) as i32;
        let remainder = size % FIXED_LN_10;
        let (sign, decades, remainder) = if self.is_negative() {
            (MINUS - self.sign_digit(), -decades - 1, FIXED_LN_10 - remainder)
        } else {
            (PLUS, decades, remainder)
        };
        Self::rounded_from::<13>(sign, exp_within_decade(remainder), decades - DECIMALS)
    }

    /// Ten to the power of the number.
    pub fn exp10(self) -> Self {
        (self * LN_10).exp()
    }

    /// The number to the power `exponent`, if the number is above zero.
    pub fn power(self, exponent: Self) -> Option<Self> {
        Some((self.ln()? * exponent).exp())
    }
}

/// ln(10 / m) for a mantissa m: multiplies m / 10 up to 1, and sums the factors' logarithms.
fn ln_of_ten_over(mantissa: u64) -> u64 {
    let mut shortfall = ONE - mantissa * 100;
    let mut counts = [0; FACTOR_LOGARITHMS.len()];
    for (j, count) in counts.iter_mut().enumerate() {
        if j > 0 {
            shortfall *= 10;
        }
        while shortfall >= least_to_reach(ONE, j) {
            shortfall = shortfall + shifted_down(shortfall, j) - ONE;
            *count += 1;
        }
    }
    // The firmware cuts a digit from the sum after each factor, which comes to the same.
    let last = counts.len() - 1;
    let terms = (1..=last).map(|j| counts[j] * FACTOR_LOGARITHMS[j] * pow10((last - j) as u32));
    let sum = (terms.sum::<u64>() + shortfall) / pow10(last as u32);
    // A count is one digit, which a mantissa that begins with zeros can overflow.
    sum + counts[0] % 10 * FACTOR_LOGARITHMS[0]
}

/// e^x for x up to ln 10: takes the factors' logarithms from x, and multiplies the factors.
fn exp_within_decade(x: u64) -> u64 {
    let (counts, remainder) = super::pseudo_divide(x / 10 * 10, &FACTOR_LOGARITHMS);
    // The product less 1, of which only five decimals survive the division.
    let mut excess = remainder / pow10(7) * pow10(7);
    for j in (0..counts.len()).rev() {
        for _ in 0..counts[j] {
            excess += shifted_down(excess, j) + ONE;
        }
        if j > 0 {
            excess /= 10;
        }
    }
    excess + ONE
}
