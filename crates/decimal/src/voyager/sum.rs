//! The sum of two registers, which programs take more often than any other result.

#![expect(clippy::inline_always, reason = "the step loop is much faster in one piece")]

use super::{Rounded, Working};
use crate::Decimal;
use crate::digits::{leading_power, pow10};

/// Numbers whose exponents differ by no more than this add up exactly in an `i64`.
const WIDEST_GAP: i32 = 8;

/// `(Working::from(x) + y).round()`, but faster.
///
/// A sum that is cut to thirteen digits rounds to the same ten as the exact sum does, so where
/// that is cheap to find, the working number is left out.
#[inline(always)]
pub fn rounded_sum(x: Decimal, y: Decimal) -> Rounded {
    exact_sum(x, y, 1).map_or_else(|| working_sum(x, y), Rounded::InRange)
}

/// `(Working::from(x) - y).round()`, but faster.
#[inline(always)]
pub fn rounded_difference(x: Decimal, y: Decimal) -> Rounded {
    exact_sum(x, y, -1).map_or_else(|| working_sum(x, -y), Rounded::InRange)
}

#[cold]
fn working_sum(x: Decimal, y: Decimal) -> Rounded {
    (Working::from(x) + y).round()
}

/// x + `sign` × y; `None` also if that is out of range, or rounds up to a power of ten.
#[inline(always)]
fn exact_sum(x: Decimal, y: Decimal, sign: i64) -> Option<Decimal> {
    let (left, right) = (x.coefficient(), sign * y.coefficient());
    let shifted = |coefficient, gap: i32| coefficient * pow10(gap.unsigned_abs()) as i64;
    let (total, exponent) = match x.exponent() - y.exponent() {
        0 => (left + right, x.exponent()),
        gap @ 1..=WIDEST_GAP => (shifted(left, gap) + right, y.exponent()),
        gap if (-WIDEST_GAP..0).contains(&gap) => (left + shifted(right, gap), x.exponent()),
        _ => return None,
    };
    let size = total.unsigned_abs();
    if (pow10(Decimal::DIGITS - 1)..pow10(Decimal::DIGITS)).contains(&size) {
        return Some(Decimal::pack(total, exponent));
    }
    if size == 0 {
        return Some(Decimal::ZERO);
    }
    let power = leading_power(size);
    let mantissa = match power.checked_sub(Decimal::DIGITS) {
        None => size * pow10(Decimal::DIGITS - 1 - power),
        // The commonest case needs no division instruction.
        Some(0) => (size + 5) / 10,
        Some(beyond) => (size / pow10(beyond) + 5) / 10,
    };
    Decimal::from_parts(total < 0, mantissa, exponent + power as i32 - (Decimal::DIGITS as i32 - 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_changes_no_digit() {
        let mantissas =
            [0, 1_000_000_000, 1_000_000_001, 4_999_999_999, 5_000_000_000, 5_000_000_001]
                .into_iter()
                .chain([1_234_567_895, 9_999_999_994, 9_999_999_995, 9_999_999_999]);
        let exponents = || (-5..=5).chain([-99, -98, 91, 98, 99]);
        let numbers: Vec<Decimal> = mantissas
            .flat_map(|it| exponents().filter_map(move |e| Decimal::from_parts(false, it, e)))
            .flat_map(|number| [number, -number])
            .collect();
        for &x in &numbers {
            for &y in &numbers {
                assert_eq!(rounded_sum(x, y), working_sum(x, y), "{x:e} + {y:e}");
                assert_eq!(rounded_difference(x, y), working_sum(x, -y), "{x:e} - {y:e}");
            }
        }
    }
}
