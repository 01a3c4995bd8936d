//! The HP-12C's ledger and explanations, and its solvers on extreme values.

use lastx_core::{Calculator, Model, Session};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn typed_on(calculator: Calculator, keys: &str) -> Calculator {
    let mut session = Session::new(calculator);
    session.type_line(keys).unwrap();
    // A calculator error ends the line; the tests then look at the fault.
    while session.is_busy() && session.tick(1000).is_ok() {}
    session.calculator().clone()
}

fn typed(keys: &str) -> Calculator {
    typed_on(Calculator::new(Model::named("12c").unwrap()), keys)
}

/// Each series as `name period×times amount, …`.
fn cash_flows(keys: &str) -> Vec<String> {
    let describe = |series: lastx_core::CashFlows| {
        let flows = series.flows.iter();
        let flows = flows.map(|it| format!("{} {}×{} {}", it.name, it.period, it.times, it.amount));
        flows.collect::<Vec<_>>().join(", ")
    };
    typed(keys).cash_flows().into_iter().map(describe).collect()
}

#[test]
fn the_schedule_has_the_cents_of_repeated_amort() {
    for setting in ["END", "BEG", "f 0", "BEG f 4"] {
        let loan = typed(&format!("{setting} 3 12* 7.25 12/ 18500 PV PMT"));
        let payments = loan.schedule().unwrap().payments;
        assert_eq!(payments.len(), 36);
        let mut calculator = typed_on(loan, "0 n");
        for payment in payments {
            calculator = typed_on(calculator, "1 AMORT");
            let seen = calculator.inspect();
            let shown = [&seen.stack[0], &seen.stack[1], &seen.named[2], &seen.named[3]]
                .map(|register| register.shown.replace(',', "").trim_end_matches('.').to_owned());
            assert_eq!(
                shown,
                [payment.interest, payment.principal, payment.balance, payment.payment]
            );
            assert_eq!(seen.named[0].value, payment.period.to_string());
        }
    }
}

#[test]
fn a_missing_schedule_is_explained() {
    for (keys, reason) in [
        ("12 n", "PV is zero"),
        ("12 n 100 PV", "PMT is zero"),
        ("12 n 100 PV 10 PMT", "same sign"),
        ("100 PV -10 PMT", "n is not above zero"),
        ("12.5 n 100 PV -10 PMT", "odd period"),
        ("1e9 n 100 PV -10 PMT", "100,000"),
        ("12 n -100 i 100 PV -10 PMT", "-100%"),
    ] {
        let refusal = typed(keys).schedule().unwrap_err().to_string();
        assert!(refusal.contains(reason), "{keys}: {refusal}");
    }
}

#[test]
fn cash_flows_fall_in_their_periods() {
    assert_eq!(cash_flows("12 n"), [] as [std::string::String; 0]);
    assert_eq!(cash_flows("36 n 900 PV -30 PMT -5 FV"), ["PV 0×1 900, PMT 1×36 -30, FV 36×1 -5"]);
    assert_eq!(cash_flows("BEG 36 n 900 PV -30 PMT"), ["PV 0×1 900, PMT 0×36 -30"]);
    assert_eq!(
        cash_flows("-800 CFo 150 CFj 3 Nj 7 CFj 0 Nj 600.5 CFj"),
        ["CF0 0×1 -800, CF1 1×3 150, CF3 4×1 600.5"]
    );
}

#[test]
fn errors_name_their_cause() {
    for (keys, signal, cause) in [
        ("9e99 12*", "Error 1", "too large"),
        ("-1000 CFo 2300 CFj -1320 CFj IRR", "Error 3", "several rates"),
        ("10 n 100 PV 200 FV i", "Error 5", "same sign"),
        ("10 n 100 PV -30 PMT 300 FV i", "Error 5", "change sign twice"),
        ("1 i 1000 PV -5 PMT n", "Error 5", "covers the interest"),
        ("100 Nj", "Error 6", "0 to 99"),
        ("20 n 5 CFj", "Error 6", "no register"),
        ("5 CFo 6 CFj IRR", "Error 7", "never changes sign"),
        ("2.292025 ENTER 1 DATE", "Error 8", "no such date"),
        ("1.011500 ENTER 1 DATE", "Error 8", "1582"),
        ("1.012025 ENTER 1.012020 PRICE", "Error 8", "later than"),
        ("1.012025 ENTER 3.312030 PRICE", "Error 8", "coupon"),
        // The original never finishes these two.
        ("5 CFo 10 RCL g R/S", "Error 3", "does not settle"),
        ("1e20 AMORT", "Error 5", "100,000"),
    ] {
        let fault = typed(keys).fault().unwrap_or_else(|| panic!("{keys}: no error"));
        assert!(fault.signal == signal && fault.cause.contains(cause), "{keys}: {fault}");
    }
}

const VALUES: &[&str] = &[
    "0",
    "1",
    "-1",
    "0.5",
    "7",
    "12.1",
    "-100",
    "-99.99999999",
    "1e-99",
    "-1e-99",
    "9999999999",
    "9.999999999e99",
    "-9.999999999e99",
    "10.151582",
    "11.254046",
    "2.292000",
];
const KEYS: &[&str] = &[
    "n",
    "i",
    "PV",
    "PMT",
    "FV",
    "n n",
    "i i",
    "PV PV",
    "PMT PMT",
    "FV FV",
    "BEG",
    "STO EEX",
    "INT",
    "AMORT",
    "CFo",
    "CFj",
    "Nj",
    "NPV",
    "IRR",
    "RCL g R/S",
    "RCL g CFj",
    "PRICE",
    "YTM",
    "SL",
    "SOYD",
    "DB",
    "DATE",
    "DDYS",
    "D.MY",
    "ENTER",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn extreme_values_leave_a_calculator_that_can_be_saved(
        moves in prop::collection::vec((select(VALUES), select(KEYS)), 25),
    ) {
        let mut calculator = typed("CLx");
        for (value, keys) in moves {
            calculator = typed_on(calculator, &format!("{value} {keys}"));
            let restored = Calculator::restore(calculator.model(), &calculator.save()).unwrap();
            prop_assert_eq!(restored.cash_flows(), calculator.cash_flows());
            prop_assert_eq!(&restored, &calculator);
        }
    }
}

#[test]
fn a_search_ends_its_slice_so_that_a_front_end_stays_live() {
    let model = Model::named("12c").unwrap();
    let mut calculator = Calculator::new(model);
    calculator.keys("P/R 100 CHS PMT i GTO 01 P/R 12 n 1000 PV").unwrap();
    calculator.tap(model.keyboard.key("R/S").unwrap());
    assert_eq!(calculator.run(1_000).steps, 6);
    assert!(calculator.is_running());
}
