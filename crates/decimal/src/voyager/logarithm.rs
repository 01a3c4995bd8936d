//! Logarithms, by pseudo-division.
//!
//! A number just below 1 is multiplied by 2, 1.1, 1.01, ... 1.000001, by each as often as it stays
//! at most 1. Its logarithm is then minus the sum of those factors' logarithms, and of a remainder
//! small enough to stand for its own. Stage `j` uses the factor 1 + 10^-j.

use super::arithmetic::mantissa_quotient;
use super::stages::{LAST_STAGE, Parts, PerStage, for_stages};
use super::working::{FULL, UNIT};
use super::{DomainError, Working};
use crate::digits::{least_to_reach, pow10, shift_right, shifted_down};

/// ln(1 + 10^-j) in the units of stage `j`.
pub(super) const LN_FACTORS: PerStage = [
    6_931_471_805_600,
    9_531_017_980_433,
    9_950_330_853_168,
    9_995_003_330_835,
    9_999_500_033_331,
    9_999_950_000_333,
    9_999_995_000_003,
];

/// The natural logarithm of 10.
pub(super) const LN_10: Working = Working::new(2_302_585_092_994, -12);

impl Working {
    /// The natural logarithm.
    ///
    /// ```
    /// # use lastx_decimal::{Decimal, voyager::Working};
    /// let logarithm = Working::from(Decimal::from(2)).ln()?;
    /// assert_eq!(logarithm.round().value().to_string(), "0.6931471806");
    /// # Ok::<(), lastx_decimal::voyager::DomainError>(())
    /// ```
    ///
    /// # Errors
    /// If the number is not above zero.
    pub fn ln(self) -> Result<Self, DomainError> {
        if self.is_negative() {
            Err(DomainError::NegativeLogarithm)
        } else if self.is_zero() {
            Err(DomainError::LogarithmOfZero)
        } else {
            Ok(self.ln_of_magnitude())
        }
    }

    /// ln(1 + x), without the loss of digits that adding 1 to a small x would cause.
    ///
    /// # Errors
    /// If the number is not above -1.
    pub fn ln_1p(self) -> Result<Self, DomainError> {
        match (self.is_negative(), self.exponent()) {
            (true, -1..) => (self + Self::ONE).ln(),
            (true, _) => Ok(-ln_of_complement(-self)),
            (false, _) => Ok(self.ln_1p_of_magnitude()),
        }
    }

    /// The common logarithm.
    ///
    /// # Errors
    /// If the number is not above zero.
    pub fn log10(self) -> Result<Self, DomainError> {
        Ok(self.ln()?.over(LN_10))
    }

    /// ln |x|, for a number that is known not to be zero.
    pub(super) fn ln_of_magnitude(self) -> Self {
        let x = self.abs();
        let shortfall = FULL - x.mantissa();
        match x.exponent() {
            0 => ln_of_complement((x - Self::ONE).over(x)),
            -1 => -small_logarithm(factorise(shortfall, 0)),
            exponent => with_decades(factorise(shortfall, 0).total(0, &LN_FACTORS), exponent),
        }
    }

    /// ln(1 + |x|).
    pub(super) fn ln_1p_of_magnitude(self) -> Self {
        let x = self.abs();
        match x.exponent() {
            -1.. => (x + Self::ONE).ln_of_magnitude(),
            _ => ln_of_complement(over_one_plus(x)),
        }
    }
}

/// -ln(1 - w), for w from 0 to below 1.
fn ln_of_complement(w: Working) -> Working {
    if w.is_zero() {
        return w;
    }
    match first_stage(w) {
        Some(stage) => small_logarithm(factorise(w.mantissa(), stage)),
        None => second_order(w),
    }
}

/// The stage in whose units the mantissa of `fraction` stands; `None` if it is beyond the last.
pub(super) fn first_stage(fraction: Working) -> Option<usize> {
    Some((-1 - fraction.exponent()) as usize).filter(|&stage| stage <= LAST_STAGE)
}

/// w / (1 + w), for w from 0 to below 1.
pub(super) fn over_one_plus(w: Working) -> Working {
    let decimals = shift_right(w.mantissa(), w.exponent().unsigned_abs());
    w.over(Working::from_mantissa(UNIT + decimals, 0))
}

/// w / (1 - w/2), which for a tiny w is both -ln(1 - w) and e^w - 1.
pub(super) fn second_order(w: Working) -> Working {
    let half = shift_right(5 * w.mantissa(), w.exponent().unsigned_abs());
    w.over(Working::from_carried(FULL - half, -1))
}

/// [`second_order`] in the units of the last stage.
pub(super) fn second_order_remainder(remainder: u64) -> u64 {
    mantissa_quotient(remainder * 10, FULL - 5 * remainder / pow10(LAST_STAGE as u32 + 1))
}

/// The logarithm of m * 10^`exponent`, given -ln(m/10) in units of 10^-13.
fn with_decades(deficit: u64, exponent: i32) -> Working {
    let ln_10 = LN_10.mantissa();
    let deficit = (deficit + 5) / 10;
    let (fraction, decades) =
        if exponent < 0 { (deficit, -1 - exponent) } else { (ln_10 - deficit, exponent) };
    Working::from_scaled(fraction + decades as u64 * ln_10, -12).with_sign(exponent < 0)
}

/// Finds the factors for the number that lacks `shortfall` of 1, in the units of stage `first`.
/// The remainder is what the product still lacks.
fn factorise(mut shortfall: u64, first: usize) -> Parts {
    let mut counts = PerStage::default();
    for_stages!(stage from first => {
        while shortfall >= least_to_reach(FULL, stage) {
            shortfall = shortfall + shifted_down(shortfall, stage) - FULL;
            counts[stage] += 1;
        }
        shortfall *= 10;
    });
    Parts { counts, remainder: shortfall / 10 }
}

/// Minus the logarithm of a number from 0.1 to 1, to thirteen digits however small it is.
fn small_logarithm(mut factors: Parts) -> Working {
    factors.remainder = second_order_remainder(factors.remainder);
    let first = factors.coarsest().unwrap_or(LAST_STAGE);
    Working::from_scaled(factors.total(first, &LN_FACTORS), -13 - first as i32)
}
