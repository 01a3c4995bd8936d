//! The rules of the listing reader. Whole listings in common layouts are in `transcripts/listings`.

mod formats;
mod hp15c;
mod layouts;
mod pages;
mod relatives;
mod reports;

use lastx_core::{Calculator, Model, Remark};

fn calculator(model: &str) -> Calculator {
    Calculator::new(Model::named(model).unwrap())
}

/// The names of the steps, and the warnings.
#[track_caller]
fn read(model: &str, text: &str) -> (String, Vec<Remark>) {
    let mut calculator = calculator(model);
    let warnings = calculator.load_listing(text).unwrap_or_else(|fault| panic!("{fault}\n{text}"));
    let names: Vec<_> = calculator.program().into_iter().map(|line| line.step.name).collect();
    (names.join(", "), warnings)
}

/// Every text gives the same program as the first, without a warning.
#[track_caller]
fn assert_same(model: &str, steps: usize, texts: &[&str]) {
    let (expected, _) = read(model, texts[0]);
    assert_eq!(expected.split(", ").count(), steps, "{expected}");
    for text in texts {
        assert_eq!(read(model, text), (expected.clone(), Vec::new()), "{text}");
    }
}

#[track_caller]
fn assert_warns(model: &str, text: &str, steps: &str, (line, words): (usize, &str)) {
    let (names, warnings) = read(model, text);
    assert_eq!(names, steps);
    assert!(
        matches!(&warnings[..], [it] if it.line == line && it.message.contains(words)),
        "{warnings:?}"
    );
}

/// The fault points at `culprit`, has `words` in its message or suggestion, and changes nothing.
#[track_caller]
fn assert_refused(model: &str, text: &str, culprit: &str, words: &str) {
    let mut calculator = calculator(model);
    calculator.load_listing("1\n+").unwrap();
    let before = calculator.clone();
    let fault = calculator.load_listing(text).unwrap_err();
    assert_eq!(&text[fault.span.clone()], culprit, "{fault:?}");
    assert_eq!(fault.line, text[..fault.span.start].matches('\n').count() + 1);
    assert!(
        format!("{} {}", fault.message, fault.suggestion.unwrap()).contains(words),
        "{}",
        fault.message
    );
    assert_eq!(calculator, before);
}
