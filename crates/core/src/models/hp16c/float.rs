//! Floating-point numbers as 56-bit words, and the conversions to and from a pair of integers.

use std::ops::RangeInclusive;

use lastx_decimal::Decimal;
use lastx_decimal::voyager::{Rounded, Working};

use super::error::Error;
use super::word::Signed;

/// The word size of floating-point mode.
pub(super) const WORD_SIZE: u32 = 56;

/// The largest power of two that a thirteen-digit number holds exactly, and its exponent. Larger
/// powers are built from it, and so are truncated.
const STRIDE: Working = Working::new(1 << STRIDE_BITS, 0);
const STRIDE_BITS: u32 = 43;

/// A power of two from which the firmware takes overflow or underflow for granted.
const HOPELESS_POWER: u128 = 400;

/// The size of the integer that a floating-point number is converted to.
const MANTISSA_BITS: u32 = 32;

/// The exponents that floating-point mode accepts. It looks only at their hundreds digit, and so
/// takes one that no calculation can give.
const EXPONENTS: RangeInclusive<i32> = Decimal::MIN_EXPONENT - 1..=Decimal::MAX_EXPONENT;

/// The sign digit of a negative number.
const MINUS: u64 = 9;

/// A rounded number in binary-coded decimal: a sign digit, ten digits, and three of exponent, which is
/// added to 1000 if negative. Integer mode sees these bits in registers that were filled before.
pub(super) fn pack(number: Working) -> u64 {
    let sign = if number.is_negative() { MINUS } else { 0 };
    let exponent = number.exponent().rem_euclid(1000) as u64;
    let mut digits = sign * 10_u64.pow(Working::DIGITS) + number.mantissa() + exponent;
    let mut word = 0;
    for shift in (0..WORD_SIZE).step_by(4) {
        word |= (digits % 10) << shift;
        digits /= 10;
    }
    word
}

/// The number that [`pack`] would turn into this word, if there is one.
pub(super) fn unpack(word: u64) -> Option<Working> {
    let digits = (0..u64::BITS).step_by(4).rev().try_fold(0, |digits, shift| {
        let digit = word >> shift & 0xF;
        (digit < 10).then_some(digits * 10 + digit)
    })?;
    let (signed_mantissa, exponent) = (digits / 1000, (digits % 1000) as i32);
    let limit = 10_u64.pow(Decimal::DIGITS);
    let (sign, mantissa) = (signed_mantissa / limit, signed_mantissa % limit);
    if !matches!(sign, 0 | MINUS) || (mantissa < limit / 10 && word != 0) {
        return None;
    }
    let exponent = if exponent < 500 { exponent } else { exponent - 1000 };
    let number = Working::new(mantissa as i64, exponent + 1 - Decimal::DIGITS as i32);
    EXPONENTS.contains(&exponent).then_some(number.with_sign(sign == MINUS))
}

/// The number in a register, for floating-point mode to use.
pub(super) fn number_in(bits: u128) -> Result<Working, Error> {
    bits.try_into().ok().and_then(unpack).ok_or(Error::NotFloatingPoint)
}

/// The number without its exponent.
pub(super) fn digits_of(number: Working) -> Decimal {
    number.scaled(-number.exponent()).round().value()
}

/// Whether the number has the one exponent that only an integer's bits can give.
pub(super) fn is_undersized(number: Working) -> bool {
    number.exponent() < Decimal::MIN_EXPONENT
}

/// An integer that is ordered as the numbers are.
pub(super) fn rank(number: Working) -> i64 {
    let decade = i64::from(number.exponent() - EXPONENTS.start());
    let size = decade * 10_i64.pow(Working::DIGITS) + number.mantissa() as i64;
    match number {
        _ if number.is_zero() => 0,
        _ if number.is_negative() => -size,
        _ => size,
    }
}

/// `mantissa` times two to the `power`, as FLOAT computes it.
pub(super) fn from_integers(mantissa: Signed, power: Signed) -> Rounded {
    let bits = power.magnitude.min(HOPELESS_POWER) as u32;
    let rest = Working::new(1 << (bits % STRIDE_BITS), 0);
    let factor = (0..bits / STRIDE_BITS).fold(rest, |factor, _| factor * STRIDE);
    // Only thirteen digits are kept, so one that an `i64` has no room for is not missed.
    let number = match i64::try_from(mantissa.magnitude) {
        Ok(magnitude) => Working::new(magnitude, 0),
        Err(_) => Working::new((mantissa.magnitude / 10) as i64, 1),
    };
    scale(number, factor, power.negative).with_sign(mantissa.negative).round()
}

/// The 32-bit mantissa and the power of two that come nearest to a number; both are 0 for zero.
pub(super) fn to_integers(number: Working) -> (Signed, i32) {
    if number.is_zero() {
        return (Signed { negative: false, magnitude: 0 }, 0);
    }
    // First bring the number to between one and thirteen digits before the point.
    let (mut reduced, mut power) = (number, 0);
    let large = number.exponent() >= 0;
    while !(0..Working::DIGITS as i32).contains(&reduced.exponent()) {
        reduced = scale(reduced, STRIDE, large);
        power += if large { STRIDE_BITS as i32 } else { -(STRIDE_BITS as i32) };
    }

    // Then multiply by eights until all of its digits stand before the point.
    let decimals = 10_u128.pow(Working::DIGITS - 1 - reduced.exponent() as u32);
    let shift = (decimals - 1).bit_width();
    let shift = shift.next_multiple_of(3);
    let integer = (u128::from(reduced.mantissa()) << shift) / decimals;

    let excess = integer.ilog2() + 1 - MANTISSA_BITS;
    let rounded = (integer >> (excess - 1)).div_ceil(2);
    let carry = (rounded >> MANTISSA_BITS) as u32;
    let mantissa = Signed { negative: number.is_negative(), magnitude: rounded >> carry };
    (mantissa, power + (excess + carry) as i32 - shift as i32)
}

/// Multiplies or divides by a power of two.
fn scale(number: Working, factor: Working, down: bool) -> Working {
    if down { number.divide(factor).unwrap_or_default() } else { number * factor }
}
