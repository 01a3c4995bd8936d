//! The finance functions and templates give what the HP-12C's keys give.

use lastx_core::finance::{self, Bond, Decimal, Flow, Loan, number};
use lastx_core::{Calculator, Date, Fault, Model, Problem, Template};

type Outcome = Result<Vec<Decimal>, String>;

fn fresh() -> Calculator {
    Calculator::new(Model::named("12c").unwrap())
}

/// The lowest `levels` of the stack after some keys, or the error's signal.
fn keyed(keys: &str, levels: usize) -> Outcome {
    let mut calculator = fresh();
    match calculator.keys(keys).map_err(|error| error.problem) {
        Ok(_) => {
            let stack = calculator.inspect().stack;
            Ok(stack[..levels].iter().map(|it| it.value.parse().unwrap()).collect())
        }
        Err(Problem::Fault(fault)) => Err(fault.signal),
        Err(other) => panic!("{keys}: {other}"),
    }
}

fn signalled(outcome: Result<Vec<Decimal>, Fault>) -> Outcome {
    outcome.map_err(|fault| fault.signal)
}

fn one(outcome: Result<Decimal, Fault>) -> Outcome {
    signalled(outcome.map(|it| vec![it]))
}

fn date(random: &mut fastrand::Rng) -> Date {
    finance::add_days(Date::new(1990, 1, 1).unwrap(), random.i64(0..20_000)).unwrap()
}

#[test]
fn loans_are_as_keyed() {
    let random = &mut fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let n = Decimal::new(random.i64(0..2000), -random.i32(0..2));
        let [i, pv, pmt, fv] =
            [(-100, 3000, -3), (0, 9_000_000, -1), (-900_000, 9, -2), (-9, 2, 3)]
                .map(|(least, most, scale)| Decimal::new(random.i64(least..most), scale));
        let (begin, compound) = (random.bool(), random.bool());
        let loan = Loan::new().n(n).i(i).pv(pv).pmt(pmt).fv(fv).begin(begin).compound(compound);
        let modes = [if begin { "BEG" } else { "" }, if compound { "STO EEX" } else { "" }];
        let keys = format!("{} {n} n {i} i {pv} PV {pmt} PMT {fv} FV", modes.join(" "));
        for (key, found) in [
            ("n", loan.periods()),
            ("i", loan.rate()),
            ("PV", loan.present_value()),
            ("PMT", loan.payment()),
            ("FV", loan.future_value()),
        ] {
            assert_eq!(one(found), keyed(&format!("{keys} 0 {key} {key}"), 1), "{keys} {key}");
        }
        let split = loan.decimals(3).amortize(12, 24);
        assert_eq!(
            signalled(split.map(|it| vec![it.balance, it.interest, it.principal])),
            keyed(&format!("{keys} f 3 0 n 24 AMORT 12 AMORT RCL PV"), 3)
        );
    }
}

#[test]
fn cash_flows_are_as_keyed() {
    let random = &mut fastrand::Rng::with_seed(2);
    for _ in 0..40 {
        let first = random.i32(-90_000..1000);
        let (mut flows, mut keys) = (vec![Flow::new(first, 1)], vec![format!("{first} CFo")]);
        for _ in 0..random.usize(0..22) {
            let (amount, times) = (random.i32(-4000..9000), random.u32(0..5));
            flows.push(Flow::new(amount, times));
            keys.push(format!("{amount} CFj {times} Nj"));
        }
        let keyed = |last: &str| keyed(&format!("{} {last}", keys.join(" ")), 1);
        assert_eq!(one(finance::npv(7, &flows)), keyed("7 i NPV"));
        assert_eq!(one(finance::irr(&flows, None)), keyed("IRR"));
        assert_eq!(one(finance::irr(&flows, Some(9.into()))), keyed("9 RCL g R/S"));
    }
}

#[test]
fn a_long_series_is_keyed_in_groups() {
    let mut flows = vec![Flow::new(90, 1); 121];
    flows[0] = Flow::new(-7000, 1);
    assert_eq!(
        one(finance::irr(&flows, None)),
        keyed("-7000 CFo 90 CFj 99 Nj 90 CFj 21 Nj IRR", 1)
    );
    assert_eq!(one(finance::npv(1, &[Flow::new(1, u32::MAX)])), Err("Error 6".into()));
}

#[test]
fn bonds_and_days_are_as_keyed() {
    let random = &mut fastrand::Rng::with_seed(3);
    for _ in 0..50 {
        let (start, end) = (date(random), date(random));
        let (bond, dates) = (Bond::new(start, end, 6), format!("{start} ENTER {end}"));
        assert_eq!(
            signalled(bond.price(8).map(|it| vec![it.price, it.accrued])),
            keyed(&format!("8 i 6 PMT {dates} PRICE"), 2)
        );
        assert_eq!(one(bond.ytm(93)), keyed(&format!("93 PV 6 PMT {dates} YTM"), 1));
        let days = finance::days_between(start, end).unwrap();
        let counts = [days.actual, days.days_360].map(|it| Decimal::new(it, 0));
        assert_eq!(Ok(counts.into()), keyed(&format!("{dates} DDYS"), 2));
        assert_eq!(finance::add_days(start, days.actual), Ok(end));
    }
    let late = Date::new(12_024, 1, 1).unwrap();
    assert_eq!(finance::add_days(late, 0).unwrap_err().signal, "Error 8");
}

#[test]
fn a_long_number_is_rounded_as_a_quotient_is() {
    assert_eq!(Ok(vec![number("0.5416666666666666").unwrap()]), keyed("6.5 12/", 1));
    assert_eq!(number("1.23456789051e-60"), "1.234567891e-60".parse());
    assert!(["1,5", "nan", "1e100", "$12345678901"].iter().all(|it| number(it).is_err()));
}

#[test]
fn a_template_serves_row_after_row() {
    let mut template = Template::parse(fresh().model(), "{from} {days} DATE").unwrap();
    let mut row = |cells: [&str; 2]| {
        let mut calculator = fresh();
        let outcome = template.press(&mut calculator, &cells, &mut |_| u64::MAX);
        outcome.map_or_else(|error| error.to_string(), |()| calculator.readout())
    };
    assert_eq!(row(["2024-06-15", "1.00000000000001"]), "6,16,2024 7");
    assert_eq!(row(["2024-06-15", "0.5"]), "Error 8: the number of days must be whole");
    assert!(row(["6/7/2024", "1"]).starts_with("in column `from`, `6/7/2024` cannot be keyed"));
    assert_eq!(row(["2024-06-15", "-1"]), "6,14,2024 5");
}
