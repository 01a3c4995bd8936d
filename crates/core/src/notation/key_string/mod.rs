//! Keys as people type them: `30 12* 6.5 12/ 300000 PV PMT`. `docs/keys.md` gives the rules.
//!
//! A text is read into [`words`] by the first reader that takes it: [`alone`], [`plain`], then
//! [`loose`]. What depends on the calculator is left to [`press`], and [`doubts`] finds what is
//! probably not meant.

mod alone;
mod doubts;
mod error;
mod loose;
mod plain;
mod press;
mod registers;
mod rows;
mod template;
mod words;

use std::ops::Range;

pub use doubts::KeyWarning;
use doubts::{Doubts, MOST_WARNINGS};
pub use error::{KeyError, Problem};
use press::{Joining, Keying, date_number, press_at_once, press_function, press_number, with_mark};
pub use rows::{RowError, Template};
use words::{Meaning, Script, Word};

use super::number::NumberError;
use crate::{Calculator, DecimalMark, Input, Model, Run};

/// What one call of [`KeyString::advance`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// It pressed the keys of one word.
    Keyed,
    /// It pressed a key that shows something only while it is down. The next call lets it go.
    Glimpse,
    /// It ran a slice of a program that a key started.
    Ran(Run),
    /// Nothing is left to do.
    Done,
}

/// What the user has said about how to take typed keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyOptions {
    /// The decimal mark of numbers such as `650.000`, which have a reading with either. Without
    /// it, the text's other numbers decide, and then the calculator's own mark.
    pub decimal_mark: Option<DecimalMark>,
    /// Whether digits are pressed as they stand, with no ENTER implied between two numbers.
    pub literal: bool,
}

/// Typed keys on their way into a calculator. [`Calculator::keys`] presses them all at once; a
/// front end that must stay live, or show pauses, calls [`advance`](Self::advance) instead.
///
/// ```
/// use lastx_core::{Calculator, KeyString, Model};
///
/// let model = Model::named("12c").unwrap();
/// let keys = KeyString::parse(model, "2.000 [PMT]")?;
/// assert_eq!(keys.warnings(&Calculator::new(model))[0].message, "`2.000` is read as 2");
/// # Ok::<(), lastx_core::KeyError>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeyString {
    words: Vec<Word>,
    /// What was doubtful in reading the words.
    warnings: Vec<KeyWarning>,
    /// The decimal mark that the text's numbers show.
    mark: Option<DecimalMark>,
    /// Whether a number goes before the words, as one does after a gap in a template.
    follows_gap: bool,
    /// Whether short cuts are taken, which leave no [`inputs`](Self::inputs).
    is_hurried: bool,
    options: KeyOptions,
    pressed: usize,
    joining: Joining,
    inputs: Vec<Input>,
}

impl KeyString {
    /// Reads keys for a model.
    ///
    /// # Errors
    /// If a word is neither a key nor a number, or part of the text is unclear.
    pub fn parse(model: &'static Model, text: &str) -> Result<Self, KeyError> {
        Self::read(model, text, alone::typed(model, text))
    }

    /// Reads pasted text. Unlike typed text, `1 250` and `June 5, 2024` are then one number.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    pub fn pasted(model: &'static Model, text: &str) -> Result<Self, KeyError> {
        Self::read(model, text, alone::pasted(model, text))
    }

    /// Takes a text as one number, whatever else it may spell: `DEC` is three hexadecimal digits.
    /// A lone point in it is always the decimal point.
    pub fn number(text: &str) -> Self {
        let mut keys = Self::of(Script::of(Vec::new()));
        keys.set_number(text);
        keys
    }

    /// Becomes the keys of another [`number`](Self::number), without the cost of a new value.
    pub fn set_number(&mut self, text: &str) {
        let mut number = match self.words.pop() {
            Some(Word { meaning: Meaning::Number(old), .. }) => old,
            _ => String::new(),
        };
        text.clone_into(&mut number);
        self.words.clear();
        self.words.push(Word { meaning: Meaning::Number(number), span: 0..text.len() });
        self.warnings.clear();
        self.mark = Some(DecimalMark::Point);
        self.rewind();
    }

    /// Goes back to the first word, so that the keys can be pressed again.
    pub fn rewind(&mut self) {
        (self.pressed, self.joining) = (0, Joining::Apart);
    }

    fn read(model: &Model, text: &str, alone: Option<Word>) -> Result<Self, KeyError> {
        let plain = alone.map(|word| vec![word]).or_else(|| plain::read(model, text));
        let mut script = plain.map(Script::of).map_or_else(|| loose::read(model, text), Ok)?;
        script.join_figured_names(model);
        Ok(Self::of(script))
    }

    fn of(script: Script) -> Self {
        Self {
            mark: script.decimal_mark(),
            words: script.words,
            warnings: script.warnings,
            follows_gap: false,
            is_hurried: false,
            options: KeyOptions::default(),
            pressed: 0,
            joining: Joining::Apart,
            inputs: Vec::new(),
        }
    }

    /// The same keys, to be pressed under some options.
    #[must_use]
    pub fn with_options(self, options: KeyOptions) -> Self {
        Self { options, ..self }
    }

    /// The decimal mark that the text's numbers show, if they agree on one.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.mark
    }

    /// The first few places where a calculator will probably not be given what was meant.
    pub fn warnings(&self, calculator: &Calculator) -> Vec<KeyWarning> {
        let doubts = Doubts {
            model: calculator.model(),
            words: &self.words,
            mark: self.known_mark(calculator),
            date_order: calculator.date_order(),
            literal: self.options.literal,
            follows_gap: self.follows_gap,
        };
        self.warnings.iter().cloned().chain(doubts.warnings()).take(MOST_WARNINGS).collect()
    }

    /// A calculator shows a point unless it is told otherwise, so only its comma is a sign.
    fn known_mark(&self, calculator: &Calculator) -> Option<DecimalMark> {
        let own = || Some(calculator.decimal_mark()).filter(|&mark| mark == DecimalMark::Comma);
        self.options.decimal_mark.or(self.mark).or_else(own)
    }

    /// The single keys and switches of the word last pressed, implied ones among them.
    pub(crate) fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    /// Whether every word has been pressed.
    pub fn is_finished(&self) -> bool {
        self.pressed == self.words.len()
    }

    /// Where in the text the word last pressed is.
    pub fn span(&self) -> Range<usize> {
        self.words[..self.pressed].last().map_or(0..0, |word| word.span.clone())
    }

    /// Runs at most `budget` steps of a running program, or else presses the next word. The
    /// calculator must be of the model that the keys were read for.
    ///
    /// # Errors
    /// If the last word left an error showing, or the next is a number that cannot be keyed.
    pub fn advance(
        &mut self,
        calculator: &mut Calculator,
        budget: u64,
    ) -> Result<Progress, KeyError> {
        calculator.apply(Input::Release);
        if calculator.is_running() {
            return Ok(Progress::Ran(calculator.run(budget)));
        }
        if let Some(fault) = calculator.fault().filter(|_| self.pressed > 0) {
            return Err(self.error(Problem::Fault(fault)));
        }
        let Some(word) = self.words.get(self.pressed) else { return Ok(Progress::Done) };
        self.pressed += 1;
        let usual = if self.options.literal { Joining::Digits } else { Joining::Apart };
        let joining = match std::mem::replace(&mut self.joining, Joining::Apart) {
            Joining::Apart => usual,
            joining => joining,
        };
        let mark = self.known_mark(calculator).unwrap_or_default();
        if let Meaning::Function(function) = &word.meaning {
            self.joining = joining.after(function.legend.name);
        }
        self.inputs.clear();
        if self.is_hurried && press_at_once(calculator, &word.meaning, mark) {
            return Ok(Progress::Keyed);
        }
        let keying = &mut Keying { calculator, inputs: &mut self.inputs };
        let (text, outcome) = match &word.meaning {
            Meaning::Function(function) => return Ok(press_function(keying, *function)),
            Meaning::Input(input) => {
                keying.apply(Input::Dismiss);
                keying.apply(*input);
                return Ok(Progress::Keyed);
            }
            Meaning::Number(text) => (text, press_number(keying, &with_mark(text, mark), joining)),
            Meaning::Date(text) => {
                let number = date_number(keying.calculator, text);
                (text, number.and_then(|number| press_number(keying, &number, Joining::Apart)))
            }
        };
        outcome.map(|()| Progress::Keyed).map_err(|NumberError(reason)| {
            self.error(Problem::Unkeyable { word: text.clone(), reason })
        })
    }

    /// Presses every word from the first, and runs the programs that they start. A last key such as
    /// SHOW is left down. Before a program starts and every few thousand steps, `steps_left` is
    /// given their count so far, and says how many more may run.
    ///
    /// # Errors
    /// As for [`advance`](Self::advance), or if a program is interrupted for want of steps.
    pub fn press(
        &mut self,
        calculator: &mut Calculator,
        steps_left: &mut dyn FnMut(u64) -> u64,
    ) -> Result<(), KeyError> {
        const SLICE: u64 = 4_096;
        self.rewind();
        let mut steps = 0;
        loop {
            let is_running = calculator.is_running();
            let budget = if is_running { steps_left(steps).min(SLICE) } else { 0 };
            if is_running && budget == 0 {
                calculator.interrupt();
                return Err(self.error(Problem::StepLimit));
            }
            match self.advance(calculator, budget)? {
                Progress::Ran(run) => steps += run.effort(),
                Progress::Glimpse if self.is_finished() => return Ok(()),
                Progress::Done => return Ok(()),
                Progress::Keyed | Progress::Glimpse => {}
            }
        }
    }

    fn error(&self, problem: Problem) -> KeyError {
        KeyError { span: self.span(), problem }
    }
}

impl Calculator {
    /// [`keys`](Self::keys) interrupts programs once they have run this many steps.
    const STEP_LIMIT: u64 = 10_000_000;

    /// Presses keys written as on the command line, runs any program that they start, and gives
    /// the [readout](Self::readout).
    ///
    /// ```
    /// use lastx_core::{Calculator, Model};
    ///
    /// let mut calculator = Calculator::new(Model::named("12c").unwrap());
    /// assert_eq!(calculator.keys("30 12* 6.5 12/ 300000 PV PMT")?, "-1,896.20");
    ///
    /// let error = calculator.keys("0 /").unwrap_err();
    /// assert_eq!(error.to_string(), "Error 0: division by zero");
    /// # Ok::<(), lastx_core::KeyError>(())
    /// ```
    ///
    /// # Errors
    /// At an unknown word, a number that cannot be keyed, a calculator error, or after ten million
    /// program steps, of which a search for a rate counts as a hundred. Later keys are not pressed.
    pub fn keys(&mut self, text: &str) -> Result<String, KeyError> {
        let mut keys = KeyString::parse(self.model(), text)?;
        keys.press(self, &mut |steps| Self::STEP_LIMIT.saturating_sub(steps))?;
        let readout = self.readout();
        self.apply(Input::Release);
        Ok(readout)
    }
}
