//! Pressing one word, with the prefix or the ENTER that it implies.

use std::borrow::Cow;

use super::words::Meaning;
use crate::machine::Expecting;
use crate::notation::number::{NumberError, characters, complex_parts, doubtful_mark, split_sign};
use crate::{
    Calculator, Date, DateOrder, DecimalMark, Function, Input, Key, Layer, Progress, Role,
};

/// How a typed number joins what came before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Joining {
    /// It is a number of its own.
    Apart,
    /// It adds digits: after a lone point or a backspace, or where keys are taken literally.
    Digits,
    /// It is the exponent, after EEX.
    Exponent,
}

/// A calculator, and the list of what one word has done to it.
pub(super) struct Keying<'a> {
    pub(super) calculator: &'a mut Calculator,
    pub(super) inputs: &'a mut Vec<Input>,
}

impl Keying<'_> {
    pub(super) fn apply(&mut self, input: Input) {
        self.inputs.push(input);
        self.calculator.apply(input);
    }

    fn tap(&mut self, key: Key) {
        self.apply(Input::Press(key));
        self.calculator.apply(Input::Release);
    }
}

impl Joining {
    pub(super) fn after(self, name: &str) -> Self {
        match name {
            "EEX" => Self::Exponent,
            "CHS" => self,
            "." | "BSP" => Self::Digits,
            _ => Self::Apart,
        }
    }
}

/// Presses a word by the calculator's short cut for it, if it has one as things stand.
pub(super) fn press_at_once(
    calculator: &mut Calculator,
    word: &Meaning,
    mark: DecimalMark,
) -> bool {
    match word {
        Meaning::Function(function) if function.legend.role != Role::Glimpse => {
            calculator.machine.press_at_once(*function)
        }
        Meaning::Number(text) => calculator.key_number_at_once(&with_mark(text, mark)),
        _ => false,
    }
}

pub(super) fn press_function(keying: &mut Keying, function: Function) -> Progress {
    let keyboard = keying.calculator.model().keyboard;
    // Typed at an error, these do what they do on the calculator, where they only clear it.
    let name = function.legend.name;
    if matches!(name, "BSP" | "CLx")
        && (function.layer == Layer::Face || keying.calculator.fault().is_some())
    {
        keying.tap(function.key);
        return Progress::Keyed;
    }
    keying.apply(Input::Dismiss);
    let wanted = keying.calculator.machine.layer_for(function.key, function.layer);
    let pending = keying.calculator.layer();
    // The inverse prefix is used with the gold names: `f-1 SIN` is the arc sine.
    let selected = pending == wanted || (pending, wanted) == (Layer::Inverse, Layer::Gold);
    if let Some(prefix) = keyboard.prefix(wanted).filter(|_| !selected) {
        keying.tap(prefix);
    }
    let legend = keyboard.cap(function.key).legend(keying.calculator.layer());
    keying.apply(Input::Press(function.key));
    if legend.is_some_and(|legend| legend.role == Role::Glimpse) {
        let mut released = keying.calculator.clone();
        released.apply(Input::Release);
        if released.display() != keying.calculator.display() {
            return Progress::Glimpse;
        }
    }
    keying.calculator.apply(Input::Release);
    Progress::Keyed
}

pub(super) fn press_number(
    keying: &mut Keying,
    text: &str,
    joining: Joining,
) -> Result<(), NumberError> {
    keying.apply(Input::Dismiss);
    let keys = match (keying.calculator.machine.expecting(), joining) {
        (Expecting::Argument, _) => argument_keys(keying.calculator, text)?,
        (Expecting::MoreDigits, Joining::Exponent) => exponent_keys(keying.calculator, text)?,
        (Expecting::MoreDigits, Joining::Apart) => {
            let mut functions = keying.calculator.model().keyboard.functions();
            let enter = functions.find(|function| function.legend.role == Role::Enter);
            let number = keying.calculator.machine.number_keys(text)?;
            enter.map(|function| function.key).into_iter().chain(number).collect()
        }
        _ => keying.calculator.machine.number_keys(text)?,
    };
    // These are the calculator's own keys, and none is down, so they need no checking.
    for key in keys {
        keying.inputs.push(Input::Press(key));
        keying.calculator.machine.press(key);
        keying.calculator.machine.release();
    }
    Ok(())
}

/// The `.5` of `STO .5`. Every figure must go to the waiting key, or `STO 10` would store in
/// register 1 and start a new number.
fn argument_keys(calculator: &Calculator, text: &str) -> Result<Vec<Key>, NumberError> {
    let refusal = || NumberError("the key before it takes no such argument".into());
    let keyboard = calculator.model().keyboard;
    let figure = |figure: &str| match figure {
        "," => keyboard.key("."),
        _ => {
            keyboard.key(&figure.to_ascii_uppercase()).or_else(|| Some(keyboard.find(figure)?.key))
        }
    };
    let keys: Vec<Key> = characters(text).map(figure).collect::<Option<_>>().ok_or_else(refusal)?;
    if let [leading @ .., _] = keys.as_slice()
        && !leading.is_empty()
    {
        let mut trial = calculator.clone();
        for &key in leading {
            trial.tap(key);
            if trial.machine.expecting() != Expecting::Argument {
                return Err(refusal());
            }
        }
    }
    Ok(keys)
}

fn exponent_keys(calculator: &Calculator, text: &str) -> Result<Vec<Key>, NumberError> {
    let keyboard = calculator.model().keyboard;
    let (negative, digits) = split_sign(text);
    if digits.len() > 2 || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError("an exponent has one or two digits".into()));
    }
    let names = characters(digits).chain(negative.then_some("CHS"));
    Ok(names.filter_map(|name| keyboard.key(name)).collect())
}

/// A number whose one mark could be decimal or part thousands, written so that it is plain which.
pub(super) fn with_mark(number: &str, mark: DecimalMark) -> Cow<'_, str> {
    if let Some([real, imaginary]) = complex_parts(number) {
        return format!("{} {}i", with_mark(real, mark), with_mark(imaginary, mark)).into();
    }
    match (mark == DecimalMark::Comma).then(|| doubtful_mark(number)).flatten() {
        Some(',') => number.replace(',', ".").into(),
        Some(_) => number.replace('.', "").into(),
        None => number.into(),
    }
}

/// The number that stands for a date. One that can be read both ways is in the calculator's order.
pub(super) fn date_number(calculator: &Calculator, text: &str) -> Result<String, NumberError> {
    let title = calculator.model().title;
    let order = calculator
        .date_order()
        .ok_or_else(|| NumberError(format!("the {title} has no calendar")))?;
    let readings =
        [order, DateOrder::MonthFirst, DateOrder::DayFirst].map(|it| Date::read(text, it));
    let date = readings.into_iter().flatten().next();
    date.map(|date| date.keyed(order)).ok_or_else(|| NumberError("there is no such day".into()))
}
