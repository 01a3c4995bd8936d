//! The expected values are the HP-65 firmware's.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::AngleUnit::{Degrees, Grads, Radians};
use super::Number;
use crate::Decimal;

fn number(text: &str) -> Number {
    text.parse::<Decimal>().unwrap().into()
}

#[test]
fn the_forensic_sequence_drifts_to_its_known_value() {
    let x = number("9").sin(Degrees).value.cos(Degrees).value.tan(Degrees).value;
    let x = x.atan(Degrees).value.acos(Degrees).value.unwrap().asin(Degrees).value;
    assert_eq!(x, Some(number("9.004076644")));
}

#[test]
fn rounding_errors_are_kept() {
    assert_eq!(number("2").power(number("3")), Some(number("8.000000002")));
    assert_eq!(number("1").asin(Degrees).value, Some(number("89.99999998")));
}

#[test]
fn the_tangent_of_a_right_angle_is_the_largest_number() {
    assert_eq!(number("90").tan(Degrees).value, Number::MAX);
}

#[test]
fn arguments_outside_a_domain_give_nothing() {
    assert_eq!(number("1").checked_div(Number::ZERO), None);
    assert_eq!(Number::ZERO.ln(), None);
    assert_eq!(number("-4").sqrt(), None);
    assert_eq!(number("-2").power(number("2")), None);
    assert_eq!(number("1.000000001").acos(Radians).value, None);
    assert_eq!(number("2.5").factorial(), None);
    assert_eq!(number("1073741824").to_octal(), None);
    assert_eq!(number("100000").to_dms(Degrees), None);
}

#[test]
fn results_out_of_range_are_clamped_only_on_request() {
    let huge = number("-1e60") * number("1e60");
    assert_eq!((huge.exponent(), huge.clamped()), (120, -Number::MAX));
    assert_eq!(number("-300").exp().clamped(), Number::ZERO);
    assert!(number("69").factorial().unwrap().is_in_range());
    assert!(!number("70").factorial().unwrap().is_in_range());
}

#[test]
fn octal_accepts_eights_and_nines() {
    assert_eq!(number("998").octal_to_decimal(), Some(number("656")));
    assert_eq!(number("-656").to_octal(), Some(number("-1220")));
}

#[test]
fn the_counter_is_not_quite_a_subtraction() {
    assert_eq!(number("2.7").decremented(), number("1.7"));
    assert_eq!(Number::ZERO.decremented(), number("-1"));
    assert_eq!(number("0.87").decremented(), number("0.87"));
    assert_eq!(number("-9.5").decremented(), number("-15"));
    assert_eq!(Some(number("1.05").decremented()), Number::from_parts(0, 500_000_000, -1));
}

fn any_register() -> impl Strategy<Value = Number> {
    let mantissa = (0..10_000_000_000_u64, 0..10_u32).prop_map(|(m, zeros)| m / 10_u64.pow(zeros));
    (0..10_u8, mantissa, prop_oneof![-12..12, -500..500]).prop_map(|(sign, mantissa, exponent)| {
        Number::from_parts(sign, mantissa, exponent).unwrap()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4096, rng_seed: RngSeed::Fixed(65), ..ProptestConfig::default() })]

    #[test]
    fn any_digits_give_a_result_of_ten_digits(x in any_register(), y in any_register()) {
        let mut results = vec![x.sqrt(), x.log10(), y.power(x), y.checked_div(x), x.factorial()];
        results.extend([x.to_octal(), x.octal_to_decimal()]);
        results.extend([y + x, y * x, x.exp10(), x.fraction(), x.decremented()].map(Some));
        for unit in [Degrees, Radians, Grads] {
            let (radius, angle) = Number::polar(x, y, unit).value;
            let (width, height) = Number::rectangular(x, y, unit).value;
            results.extend([radius, angle, width, height, x.cos(unit).value].map(Some));
            results.extend([x.acos(unit).value, x.atan(unit).scratch]);
            results.extend([x.to_dms(unit), x.dms_to_angle(unit)]);
        }
        for result in results.into_iter().flatten().map(Number::clamped) {
            let parts = Number::from_parts(result.sign_digit(), result.mantissa(), result.exponent());
            prop_assert_eq!(parts, Some(result));
        }
    }
}
