use super::DecimalMark::{Comma, Point};
use super::*;

fn keyed(text: &str) -> Result<String, NumberError> {
    let number = Numeral::guess(text)?.keyable()?;
    let sign = if number.negative { "-" } else { "" };
    let fraction = number.fraction.map_or_default(|digits| format!(".{digits}"));
    let exponent = number.exponent.map_or_default(|power| format!("e{power}"));
    Ok(format!("{sign}{}{fraction}{exponent}", number.whole))
}

#[test]
fn marks_are_read_as_people_mean_them() {
    for (text, expected) in [
        ("1,250.00", "1250.00"),
        ("1.250,00", "1250.00"),
        ("6,5", "6.5"),
        ("300,000", "300000"),
        ("0,125", "0.125"),
        ("1.250", "1.250"),
        ("1.250.000", "1250000"),
        ("1'250", "1250"),
        ("−.5", "-.5"),
    ] {
        assert_eq!(keyed(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn long_numbers_go_in_through_the_exponent() {
    for (text, expected) in [
        ("12345678900000", "1.23456789e13"),
        ("0.00000000001234", "1.234e-11"),
        (".1234567891", "1.234567891e-1"),
        ("12345678e2", "1.2345678e9"),
        ("0e5", "0"),
    ] {
        assert_eq!(keyed(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn what_the_keyboard_would_mangle_is_refused() {
    for text in ["12345678901", "1e100", "1e-100", "1e99999999999", "1.2.3", "1,25,0", "1.5,0"] {
        assert!(keyed(text).is_err(), "{text}");
    }
}

#[test]
fn signs_and_marks_are_taken_off() {
    for (cell, mark, expected) in [
        ("$1,234.50", Point, "1234.5"),
        ("-R$ 1.234,50", Comma, "-1234.5"),
        ("(1\u{a0}234,50 €)", Comma, "-1234.5"),
        ("$ (5.00)", Point, "-5"),
        ("CHF 1’200", Point, "1200"),
        ("12,34,567", Point, "1234567"),
        ("4,25 %", Comma, "4.25"),
        ("500-", Point, "-500"),
        ("−.05", Point, "-0.05"),
        ("1.5E+03", Point, "1500"),
        ("2e-30", Point, "2.e-30"),
        ("-0.00", Point, "0"),
    ] {
        assert_eq!(Numeral::read(cell, mark).unwrap().to_string(), expected, "{cell}");
    }
}

#[test]
fn other_text_is_no_number() {
    for cell in ["5k", "5 CHS", "1 2", "1,23", "1.2.3", "--5", "(5", "=1+1", "1/2", "5 M€", "1e"]
    {
        assert_eq!(Numeral::read(cell, Point), None, "{cell}");
    }
}

#[test]
fn long_numbers_are_rounded_to_ten_digits() {
    let rounded = |cell| Numeral::read(cell, Point).unwrap().rounded().map(|it| it.to_string());
    assert_eq!(rounded("6.499999999999999").unwrap(), "6.5");
    assert_eq!(rounded("-0.12345678905").unwrap(), "-0.1234567891");
    assert_eq!(rounded("99999999999").unwrap(), "100000000000");
    assert_eq!(rounded("12345678910000"), None);
}

#[test]
fn the_short_cut_for_plain_numbers_agrees_with_the_reader() {
    let (mut random, mut taken) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let mut character = || char::from(*random.choice(b"00001579.-, e").unwrap());
        let text: String = (0..13).map(|_| character()).collect();
        let text = &text[..random.usize(..=text.len())];
        let Some(plain) = Numeral::plain(text) else { continue };
        taken += 1;
        assert_eq!(Numeral::read(text, Point).unwrap().to_string(), plain);
        assert_eq!(keyed(plain).unwrap(), plain);
    }
    assert!(taken > 1_000);
}
