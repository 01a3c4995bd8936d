//! The arithmetic of 1974, as the HP-65 does it.
//!
//! A [`Number`] has ten digits and no guard digits. A function is a short formula in which every
//! operation is rounded to ten digits, around a digit-by-digit core that keeps about twelve and
//! cuts the rest. The errors add up in sight of the user, and are reproduced on purpose:
//!
//! ```
//! use lastx_decimal::{Decimal, classic::Number};
//!
//! let [two, three] = [2, 3].map(|n| Number::from(Decimal::from(n)));
//! let cube = two.power(three).unwrap();
//! assert_eq!(cube.to_decimal().to_string(), "8.000000002");
//! ```
//!
//! A function gives `None` for an argument that makes the calculator blink. Results are not
//! checked for range; [`Number::clamped`] does that.

mod angles;
mod arithmetic;
mod integers;
mod logarithms;
mod number;
mod trigonometry;

use crate::digits::pow10;
pub use angles::AngleUnit;
pub use number::Number;
pub use trigonometry::WithScratch;

#[cfg(test)]
mod tests;

/// Counts how often each of `divisors` goes into what the one before it left of `dividend`, which
/// is scaled up tenfold between them. Also gives the last remainder.
#[inline]
fn pseudo_divide<const N: usize>(dividend: u64, divisors: &[u64; N]) -> ([u64; N], u64) {
    // Scaling once, beforehand, leaves less for each division to wait for.
    let scale = |j: usize| pow10((N - 1 - j) as u32);
    let (mut counts, mut remainder) = ([0; N], dividend * scale(0));
    for j in 0..N {
        counts[j] = remainder / (divisors[j] * scale(j));
        remainder %= divisors[j] * scale(j);
    }
    (counts, remainder)
}
