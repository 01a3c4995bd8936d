//! The tangent and its inverse near zero, by rotating a vector.
//!
//! Stage `j`, from 1 to 6, turns a vector (x, y) through the angle whose tangent is 10^-j, which
//! takes only shifts and additions. The vector also grows, but only y/x is wanted. In that stage
//! x is held in units of 10^-12, and y in units of 10^-(12 + j).

use super::Working;
use super::angle::QUARTER_PI;
use super::arithmetic::mantissa_quotient;
use super::stages::{LAST_STAGE, Parts, PerStage, for_stages};
use super::working::UNIT;
use crate::digits::shifted_down;

/// atan(10^-j) in the units of stage `j`. No angle is large enough to need stage 0.
const ANGLES: PerStage = [
    QUARTER_PI.mantissa(),
    9_966_865_249_116,
    9_999_666_686_665,
    9_999_996_666_669,
    9_999_999_966_667,
    9_999_999_999_667,
    9_999_999_999_997,
];

/// A direction; its length means nothing.
pub(super) struct Vector {
    pub(super) x: Working,
    pub(super) y: Working,
}

/// The direction of an angle from 0 to π/4.
pub(super) fn direction(radians: Working) -> Vector {
    let turns = match radians.exponent() {
        -1 => Parts::split(radians.mantissa() * 10, 1, &ANGLES),
        exponent @ -7..-1 => Parts::split(radians.mantissa(), (-1 - exponent) as usize, &ANGLES),
        _ => return Vector { x: Working::ONE, y: radians },
    };
    let coarsest = turns.coarsest().unwrap_or(LAST_STAGE);

    // What is left of the angle is its own tangent.
    let (mut x, mut y) = (UNIT, turns.remainder);
    for_stages!(stage back to coarsest => {
        y /= 10;
        for _ in 0..turns.counts[stage] {
            (x, y) = (x - shifted_down(y, 2 * stage), y + x);
        }
    });
    // Truncation has left x too large, and the firmware makes up for it with one unit.
    Vector {
        x: Working::from_scaled(x - 1, -12),
        y: Working::from_scaled(y, -12 - coarsest as i32),
    }
}

/// The angle, in radians, of a `slope` from 0 to below 1.
pub(super) fn inclination(slope: Working) -> Working {
    let first = slope.exponent().unsigned_abs() as usize;
    if slope.is_zero() || first > LAST_STAGE {
        return slope;
    }
    let mut counts = PerStage::default();
    let (mut x, mut y) = (UNIT, slope.mantissa());
    for_stages!(stage from first => {
        while y >= x {
            (x, y) = (x + shifted_down(y, 2 * stage), y - x);
            counts[stage] += 1;
        }
        y *= 10;
    });

    // What is left of the slope is its own angle.
    let turns = Parts { counts, remainder: mantissa_quotient(y, x) };
    Working::from_scaled(turns.total(first, &ANGLES) / 10, -12 - first as i32)
}
