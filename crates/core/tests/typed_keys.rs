//! Keys as people type them.

use lastx_core::{Calculator, Input, KeyError, KeyString, Layer, Model, Problem};

fn keys(model: &str, text: &str) -> Result<String, KeyError> {
    Calculator::new(Model::named(model).unwrap()).keys(text)
}

#[track_caller]
fn assert_results(cases: &[(&str, &str, &str)]) {
    let wrong: Vec<_> = (cases.iter())
        .map(|&(model, text, expected)| (model, text, expected, keys(model, text)))
        .filter(|(_, _, expected, result)| result.as_deref() != Ok(expected))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_name_implies_its_prefix() {
    assert_results(&[
        ("16c", "C A AND", "8 h"),
        ("16c", "c a f and", "8 h"),
        ("16c", "C A f *", "8 h"),
        ("16c", "FF F AND", "F h"),
        ("11c", "2 F LN", "0.6931"),
        ("11c", "3 STO I 0 RCL I", "3.0000"),
        ("11c", "4 STO I 9 STO (i) RCL 4", "9.0000"),
        ("11c", "USER 9 sqrt", "3.0000"),
        ("11c", "P/R LBL A 5 P/R USER A", "5.0000"),
        ("11c", "1 HYP SIN", "1.1752"),
        ("11c", "1 sinh", "1.1752"),
        ("12c", "5 CFo 7 CFj 0 RCL CFj", "7.00"),
        ("12c", "FIX 4 2 sqrt", "1.4142"),
        ("65", ".5 ASIN", "30.00"),
        ("65", ".5 f-1 SIN", "30.00"),
    ]);
}

#[test]
fn common_spellings_work() {
    for swap in ["x<>y", "x≷y", "SWAP", "X <> Y", "x↔y"] {
        assert_results(&[("11c", &format!("1 2 {swap}"), "1.0000")]);
    }
    assert_results(&[
        ("11c", "2 3 x 4 × 2 ÷ 1 −", "11.0000"),
        ("11c", "9 √x LAST X +", "12.0000"),
        ("11c", "FIX2 5 STO1 STO+1 RCL1", "10.00"),
        ("11c", "5 STO 1 CLEAR REG RCL 1", "0.0000"),
        ("12c", "30 12 *", "360.00"),
        ("12c", "30 12x", "360.00"),
        ("16c", "7 #B # three bits", "3 h"),
    ]);
}

#[test]
fn numbers_are_keyed_as_people_write_them() {
    assert_results(&[
        ("16c", "DEC 2 3 +", "5 d"),
        ("16c", "DEC -5 0xFF +", "250 d C"),
        ("16c", "0xDEC", "dEC h"),
        ("16c", "FLOAT 2 1.5e3 1,250.00 + 6,5 +", "2,756.50"),
        ("11c", "-2 -3 *", "6.0000"),
        ("11c", "2 CHS 3 +", "1.0000"),
        ("11c", "2 EEX -3 4 +", "4.0020"),
        ("11c", "12 BSP 3 . 5 ENTER", "13.5000"),
        ("11c", "12345678900000 1e13 /", "1.2346"),
        ("11c", "P/R 2 3 + P/R RTN R/S", "5.0000"),
        ("65", "2 -3e-1 +", "1.70"),
    ]);
    assert!(keys("9100a", "2 3 +").unwrap().contains("5.0000"));
}

#[test]
fn arguments_are_not_numbers() {
    assert_results(&[
        ("11c", "7 STO .5 8 RCL .5 +", "15.0000"),
        ("11c", "FIX 9 9 ENTER", "9.000000000"),
        ("12c", "P/R 1 + GTO 00 P/R 5 R/S", "6.00"),
        ("65", "[PRGM] f PRGM LBL A GTO 1 2 LBL 1 3 RTN [RUN] A", "3.00"),
    ]);
    assert!(
        keys("9100b", "7 x->() -a GOTO c4 CLEAR x ROLL UP x<-() -a").unwrap().ends_with("7.0000")
    );
    let result = keys("9100a", "[PRGM] GOTO 1 0 [RUN] GOTO 1 0 [PRGM] 7 END [RUN] END CONT");
    assert!(result.unwrap().ends_with("7.0000"));
}

#[test]
fn what_the_keyboard_would_mangle_is_refused_at_its_word() {
    for (model, text, word) in [
        ("16c", "BIN 102", "102"),
        ("16c", "DEC FF", "FF"),
        ("16c", "12345", "12345"),
        ("16c", "1.5", "1.5"),
        ("11c", "1 12345678901 +", "12345678901"),
        ("11c", "5 STO 10", "10"),
        ("11c", "5 EEX 100", "100"),
    ] {
        let error = keys(model, text).unwrap_err();
        assert!(matches!(error.problem, Problem::Unkeyable { .. }), "{text}: {error}");
        assert_eq!(&text[error.span], word);
    }
}

#[test]
fn an_unknown_word_presses_nothing() {
    let fresh = Calculator::new(Model::named("11c").unwrap());
    let mut calculator = fresh.clone();
    let error = calculator.keys("5 STO 1 sqtr").unwrap_err();
    assert_eq!((error.span.clone(), calculator), (8..12, fresh));
    assert!(error.hint().unwrap().starts_with("did you mean `sqrt`"));
}

#[test]
fn every_keyboard_is_unambiguous_and_documented() {
    for model in Model::all() {
        let keyboard = model.keyboard;
        for function in keyboard.functions() {
            let legend = function.legend;
            assert_eq!(keyboard.find(legend.name), Some(function), "{model:?}");
            assert!(!legend.help.is_empty(), "{model:?} {}", legend.name);
        }
        for (key, cap) in keyboard.keys() {
            assert!(cap.legend(Layer::Face).is_some());
            let Some(shortcut) = cap.shortcut else { continue };
            assert_eq!(keyboard.shortcut(shortcut), Some(key), "{model:?} {shortcut}");
            assert!(!":?[] ".contains(shortcut), "{model:?} {shortcut}");
        }
    }
}

#[test]
fn a_suggestion_is_offered_only_when_it_is_near() {
    let hint = |model, word| keys(model, word).unwrap_err().hint();
    assert_eq!(hint("12c", "PVV").unwrap(), "did you mean `PV`?");
    assert_eq!(hint("11c", "ENTRE").unwrap(), "did you mean `ENTER`?");
    assert!(hint("12c", "{rate}").unwrap().contains("the value or the table missing"));
    for word in ["q", "the", "loan", "years", "@"] {
        assert_eq!(hint("12c", word), None, "{word}");
    }
}

#[test]
fn a_number_keyed_at_once_leaves_what_its_keys_would() {
    let mut dice = fastrand::Rng::with_seed(1);
    let model = Model::named("12c").unwrap();
    let keys: Vec<_> = model.keyboard.keys().map(|(key, _)| key).collect();
    let (mut taken, mut declined) = (0, 0);
    for _ in 0..300 {
        let mut before = Calculator::new(model);
        for _ in 0..20 {
            before.apply(Input::Press(*dice.choice(&keys).unwrap()));
            if dice.u8(..4) > 0 {
                before.apply(Input::Release);
            }
            let sign = if dice.bool() { "-" } else { "" };
            let figures = (0..dice.u8(..13)).filter_map(|_| dice.choice(b"0000123456789.."));
            let text: String = sign.chars().chain(figures.map(|&it| char::from(it))).collect();
            let (mut at_once, mut expected) = (before.clone(), before.clone());
            if at_once.key_number_at_once(&text) {
                KeyString::number(&text).press(&mut expected, &mut |_| 0).unwrap();
                taken += 1;
            } else {
                declined += 1;
            }
            assert!(at_once == expected, "{text} after {}", before.save());
            if dice.u8(..4) == 0 {
                before = at_once;
            }
        }
    }
    assert!(taken > 500 && declined > 500, "{taken} taken, {declined} declined");
}

#[test]
fn the_keys_of_a_template_leave_what_typed_keys_do() {
    let mut dice = fastrand::Rng::with_seed(2);
    let mut steps_left = |steps| 1000_u64.saturating_sub(steps);
    for model in Model::all() {
        let functions = model.keyboard.functions().map(|function| function.legend.name);
        let numbers = ["7", "0", "-2.5", "1,250", ".5", "12", "1e3", "f", "g"];
        let words: Vec<_> = functions.chain(numbers.repeat(4)).collect();
        let (mut calculator, mut compared) = (Calculator::new(model), 0);
        for _ in 0..1500 {
            let text = [(); 3].map(|()| *dice.choice(&words).unwrap()).join(" ");
            let Ok(mut typed) = KeyString::parse(model, &text) else { continue };
            let Ok(mut parts) = KeyString::around(model, &text, &[]) else { continue };
            let mut hurried = calculator.clone();
            let outcome = parts[0].press(&mut hurried, &mut steps_left);
            assert_eq!(outcome, typed.press(&mut calculator, &mut steps_left), "{text}");
            assert!(hurried == calculator, "{text} leaves {}", hurried.save());
            compared += 1;
            if dice.u8(..8) == 0 {
                calculator = Calculator::new(model);
            }
        }
        assert!(compared > 1000, "{compared} on the {}", model.title);
    }
}
