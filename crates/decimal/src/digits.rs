//! Decimal arithmetic on machine integers, which every generation's methods are built from.

const POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    let mut n = 1;
    while n < powers.len() {
        powers[n] = powers[n - 1] * 10;
        n += 1;
    }
    powers
};

/// Ten to the power `n`, for `n` up to 19.
#[inline]
pub(crate) const fn pow10(n: u32) -> u64 {
    POWERS_OF_TEN[n as usize]
}

/// Drops the last `places` digits of `value`, however many that is.
#[inline]
pub(crate) const fn shift_right(value: u64, places: u32) -> u64 {
    if (places as usize) < POWERS_OF_TEN.len() { value / pow10(places) } else { 0 }
}

/// [`shift_right`] for a value of up to 3e14, by `places` that the compiler knows. Each turn of the
/// firmware's loops waits for one of these, and for so small a value a reciprocal is exact with no
/// shift after it.
#[inline]
pub(crate) const fn shifted_down(value: u64, places: usize) -> u64 {
    const ONE: u64 = u64::MAX;
    const RECIPROCALS: [u64; 5] = [ONE / 10, ONE / 100, ONE / 1000, ONE / 10_000, ONE / 100_000];
    debug_assert!(value <= 3 * pow10(14));
    match places {
        1..=5 => high_half(value, RECIPROCALS[places - 1] + 1),
        _ => value / pow10(places as u32),
    }
}

/// The least value that reaches `limit` when it is added to itself [shifted down](shifted_down).
#[inline]
pub(crate) const fn least_to_reach(limit: u64, places: usize) -> u64 {
    limit - limit / (pow10(places as u32) + 1)
}

/// The upper 64 bits of a product.
#[inline]
pub(crate) const fn high_half(x: u64, y: u64) -> u64 {
    ((x as u128 * y as u128) >> u64::BITS) as u64
}

/// `dividend` / `divisor`, cut to `decimals` places and counted in the last.
#[inline]
pub(crate) const fn scaled_quotient(dividend: u64, decimals: u32, divisor: u64) -> u64 {
    (dividend as u128 * pow10(decimals) as u128 / divisor as u128) as u64
}

/// `value % modulus`, for a value that is nearly always the smaller.
#[inline]
pub(crate) const fn reduced(value: u64, modulus: u64) -> u64 {
    if value < modulus { value } else { value % modulus }
}

/// The whole part of the root of `x` times `y`, each below 1e15.
#[inline]
#[expect(clippy::cast_precision_loss, reason = "a float holds fifteen digits")]
pub(crate) fn root_of_product(x: u64, y: u64) -> u64 {
    // The float is only a guess. It is the answer or one more, and the integers decide which.
    // Processors convert signed integers faster.
    let guess = ((x as i64 as f64 * y as i64 as f64).sqrt() + 0.5) as i64 as u64;
    guess - u64::from(u128::from(guess).pow(2) > u128::from(x) * u128::from(y))
}

/// Drops the last `places` digits of `value`, rounding a half upwards.
#[inline]
pub(crate) const fn round_right(value: u64, places: u32) -> u64 {
    if places == 0 { value } else { (shift_right(value, places - 1) + 5) / 10 }
}

/// The power of ten of the first digit of a `value` other than zero. Unlike `u64::ilog10`, it
/// does not branch.
#[inline]
pub(crate) const fn leading_power(value: u64) -> u32 {
    // 1233 / 4096 is just under log 2, so this is the answer or one more.
    let estimate = (value.bit_width() * 1233) >> 12;
    estimate - (value < pow10(estimate)) as u32
}

/// Pads or cuts a `value` other than zero to `width` digits; also gives how many it had.
#[inline]
pub(crate) const fn justify(value: u64, width: u32) -> (u64, u32) {
    let length = leading_power(value) + 1;
    if length <= width {
        (value * pow10(width - length), length)
    } else {
        (value / pow10(length - width), length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reciprocal_drops_the_same_digits_as_a_division() {
        for value in (1..=300_000).flat_map(|it| [it, it * pow10(9) - 1, it * pow10(9)]) {
            for places in 0..=8 {
                assert_eq!(shifted_down(value, places as usize), value / pow10(places));
            }
        }
    }

    #[test]
    fn nothing_below_the_least_reaches_the_limit() {
        for (limit, places) in (0..7).flat_map(|it| [(pow10(12), it), (pow10(13), it)]) {
            let reaches = |value| value + shifted_down(value, places) >= limit;
            let least = least_to_reach(limit, places);
            assert!(reaches(least) && !reaches(least - 1), "{limit} {places}");
        }
    }

    #[test]
    fn a_root_is_exact_on_both_sides_of_a_square() {
        for root in (1..2000).chain((1..pow10(15) - 1).step_by(9_999_999_967)) {
            assert_eq!(root_of_product(root, root), root);
            assert_eq!(root_of_product(root - 1, root + 1), root - 1);
            assert_eq!(root_of_product(root, root + 1), root);
        }
    }
}
