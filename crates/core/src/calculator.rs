//! A calculator of any model, as a plain value.

use std::any::Any;

use crate::abilities::{Financial, Sockets};
use crate::machine::{Machine, Storable};
use crate::{
    CashFlows, DateOrder, DecimalMark, Display, Fault, Inspection, Key, Layer, Line, Model,
    Peripheral, Reading, Run, Schedule, Selector, StateError, Statement, Value, Worksheet, state,
};

/// Something done to a calculator by hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A key goes down, and stays down until the next input.
    Press(Key),
    /// The key that is down comes up.
    Release,
    /// A switch is moved.
    Slide {
        /// The switch's index in [`Keyboard::switches`](crate::Keyboard::switches).
        switch: usize,
        /// The index of its new position.
        position: usize,
    },
    /// The calculator is turned off, then on with this key held.
    PowerOnHolding(Key),
    /// An error or message is cleared, so that it does not swallow the next key.
    Dismiss,
    /// A bit of the integer in X is inverted.
    ToggleBit(u8),
}

/// A calculator: everything that it remembers, and nothing else. Clone it for a snapshot.
///
/// ```
/// use lastx_core::{Calculator, Model};
///
/// let model = Model::named("16c").unwrap();
/// let mut calculator = Calculator::new(model);
/// for name in ["7", "ENTER", "8", "+"] {
///     calculator.tap(model.keyboard.key(name).unwrap());
/// }
/// assert_eq!(calculator.display().lines, ["        F h"]);
/// ```
#[derive(Debug)]
pub struct Calculator {
    pub(crate) machine: Box<dyn AnyMachine>,
}

impl Calculator {
    /// A factory-fresh calculator: on, in run mode, with no message showing.
    pub fn new(model: &'static Model) -> Self {
        (model.new)()
    }

    pub(crate) fn of(machine: impl Storable) -> Self {
        Self { machine: Box::new(machine) }
    }

    /// Rebuilds a calculator from the text that [`save`](Self::save) gave.
    ///
    /// # Errors
    /// If the text is damaged, of a newer format, or of another model.
    pub fn restore(model: &'static Model, text: &str) -> Result<Self, StateError> {
        (model.restore)(model, text)
    }

    /// The whole calculator as the versioned JSON of a state file.
    pub fn save(&self) -> String {
        self.machine.save()
    }

    /// Which model this is.
    pub fn model(&self) -> &'static Model {
        self.machine.model()
    }

    /// Does something to the calculator. A key or switch that it lacks is ignored. A program that
    /// this starts makes no progress until [`run`](Self::run) is called.
    pub fn apply(&mut self, input: Input) {
        self.machine.release();
        if input == Input::Release {
            return;
        }
        let keyboard = self.model().keyboard;
        let has_key = |key: Key| key.index() < keyboard.caps.len();
        match input {
            Input::Press(key) if has_key(key) => self.machine.press(key),
            Input::PowerOnHolding(key) if has_key(key) => self.machine.power_on_holding(key),
            Input::Slide { switch, position }
                if keyboard
                    .switches
                    .get(switch)
                    .is_some_and(|it| position < it.positions.len()) =>
            {
                self.machine.slide(switch, position);
            }
            Input::Dismiss => self.machine.dismiss(),
            Input::ToggleBit(bit) => {
                if let Some(binary) = self.machine.binary_mut() {
                    binary.toggle_bit(bit);
                }
            }
            _ => {}
        }
    }

    /// Presses a key and lets it go.
    pub fn tap(&mut self, key: Key) {
        self.apply(Input::Press(key));
        self.apply(Input::Release);
    }

    /// A short cut for tables: does what the keys of [`KeyString::number`](crate::KeyString::number)
    /// would, many times as fast. An idle HP-12C takes a number such as `-1250.5` in this way. If
    /// it gives false, nothing has changed, and the keys must be pressed.
    #[must_use]
    pub fn key_number_at_once(&mut self, text: &str) -> bool {
        self.machine.key_number_at_once(text)
    }

    /// Whether a program has been started and has not stopped.
    pub fn is_running(&self) -> bool {
        self.machine.is_running()
    }

    /// Executes at most `budget` steps of the running program, and says why it returned. A step
    /// that may be slow, such as a search for a rate, ends the slice early. After a pause,
    /// [`display`](Self::display) gives what the program paused on.
    pub fn run(&mut self, budget: u64) -> Run {
        self.machine.run(budget)
    }

    /// Stops the running program between two steps.
    pub fn interrupt(&mut self) {
        self.machine.interrupt();
    }

    /// What the calculator shows.
    pub fn display(&self) -> Display {
        self.machine.display()
    }

    /// The display as a result to print: trimmed, with an integer whole and lines labelled.
    pub fn readout(&self) -> String {
        let mut readings = self.readings();
        if readings.len() == 1 {
            return readings.remove(0).text;
        }
        let labelled = |line: &Reading| format!("{}: {}", line.name.to_uppercase(), line.text);
        readings.iter().rev().map(labelled).collect::<Vec<_>>().join("\n")
    }

    /// Each line of the display as a typed result, from X upwards. Most models have one.
    ///
    /// ```
    /// use lastx_core::{Calculator, DecimalMark, Model, Value};
    ///
    /// let mut calculator = Calculator::new(Model::named("12c").unwrap());
    /// calculator.keys("30 12* 6.5 12/ 300000 PV PMT")?;
    /// let Some(Value::Real(payment)) = calculator.readings().remove(0).value else { panic!() };
    /// assert_eq!(payment.to_string(), "-1896.204071");
    /// assert_eq!(payment.rounded.plain(DecimalMark::Comma), "-1896,20");
    /// # Ok::<(), lastx_core::KeyError>(())
    /// ```
    pub fn readings(&self) -> Vec<Reading> {
        self.machine.readings()
    }

    /// The value of the one [reading](Self::readings), without the cost of its text. There is none
    /// if the display has several lines, or a flag qualifies it.
    pub fn lone_value(&self) -> Option<Value> {
        self.machine.lone_value()
    }

    /// The decimal mark that the display now uses.
    pub fn decimal_mark(&self) -> DecimalMark {
        self.machine.decimal_mark()
    }

    /// The order in which dates are now keyed, if the model has a calendar.
    pub fn date_order(&self) -> Option<DateOrder> {
        self.machine.financial().map(Financial::date_order)
    }

    /// The error that is showing, with its cause.
    pub fn fault(&self) -> Option<Fault> {
        self.machine.fault()
    }

    /// The stack, registers, flags and modes.
    pub fn inspect(&self) -> Inspection {
        self.machine.inspect()
    }

    /// The settings that are worth keeping in view, with their choices.
    pub fn selectors(&self) -> Vec<Selector> {
        self.machine.selectors()
    }

    /// The layer of legends that a pending prefix has selected.
    pub fn layer(&self) -> Layer {
        self.machine.layer()
    }

    /// The position of each switch of the keyboard.
    pub fn switch_positions(&self) -> Vec<usize> {
        (0..self.model().keyboard.switches.len()).map(|at| self.machine.position(at)).collect()
    }

    /// Whether keys are being recorded rather than executed.
    pub fn in_program_mode(&self) -> bool {
        self.machine.in_program_mode()
    }

    /// The stored program.
    pub fn program(&self) -> Vec<Line> {
        self.machine.program()
    }

    /// The [`Line::index`] of the step that would run next; in program mode, of the step shown.
    pub fn current_line(&self) -> Option<usize> {
        self.machine.current_line()
    }

    /// The line that would run next.
    pub fn next_step(&self) -> Option<Line> {
        let index = self.current_line()?;
        self.program().into_iter().find(|line| line.index == index)
    }

    /// Each series of cash flows that the financial registers describe.
    pub fn cash_flows(&self) -> Vec<CashFlows> {
        self.machine.financial().map_or_default(|it| it.cash_flows(self.decimal_mark()))
    }

    /// The loan registers and cash flows as a form, if the model has them.
    pub fn worksheet(&self) -> Option<Worksheet> {
        Some(self.machine.financial()?.worksheet(self.decimal_mark()))
    }

    /// The amortization of the loan in the financial registers, with the very cents that
    /// amortizing one payment at a time gives.
    ///
    /// # Errors
    /// If the registers describe no loan.
    pub fn schedule(&self) -> Result<Schedule, NoSchedule> {
        self.financial().and_then(Financial::schedule).map_err(NoSchedule)
    }

    /// The schedule for a borrower who pays `per_year` times a year.
    ///
    /// # Errors
    /// If the registers describe no loan.
    pub fn statement(&self, per_year: u16) -> Result<Statement, NoSchedule> {
        let statement = self.financial().and_then(|it| it.statement(per_year, self.decimal_mark()));
        statement.map_err(NoSchedule)
    }

    pub(crate) fn financial(&self) -> Result<&dyn Financial, String> {
        let none = || format!("the {} has no loan registers", self.model().title);
        self.machine.financial().ok_or_else(none)
    }

    /// Connects a peripheral or removes it. One that the model does not take is ignored.
    pub fn attach(&mut self, peripheral: Peripheral, attached: bool) {
        if let Some(sockets) = self.machine.sockets_mut() {
            sockets.attach(peripheral, attached);
        }
    }

    /// Whether a peripheral is connected.
    pub fn is_attached(&self, peripheral: Peripheral) -> bool {
        self.machine.sockets().is_some_and(|sockets| sockets.is_attached(peripheral))
    }

    /// The last lines on the printer's paper, oldest first.
    pub fn paper(&self) -> Vec<String> {
        self.machine.sockets().map_or_default(Sockets::paper)
    }

    /// Takes the printer's paper. Called after each [`run`](Self::run), it misses no line.
    pub fn tear_off_paper(&mut self) -> Vec<String> {
        self.machine.sockets_mut().map_or_default(Sockets::tear_off_paper)
    }

    /// The plotter's sheet as an SVG document, if a plotter is attached.
    pub fn plot(&self) -> Option<String> {
        self.machine.sockets()?.plot()
    }
}

/// Why there is no amortization schedule.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no schedule: {0}")]
pub struct NoSchedule(pub(crate) String);

impl Clone for Calculator {
    fn clone(&self) -> Self {
        self.machine.duplicate()
    }
}

impl PartialEq for Calculator {
    fn eq(&self, other: &Self) -> bool {
        self.machine.equals(other.machine.as_any())
    }
}

/// A [`Machine`] that can be copied, compared and saved without knowing its type.
pub(crate) trait AnyMachine: Machine {
    fn duplicate(&self) -> Calculator;
    fn as_any(&self) -> &dyn Any;
    fn equals(&self, other: &dyn Any) -> bool;
    fn save(&self) -> String;
}

impl<M: Storable> AnyMachine for M {
    fn duplicate(&self) -> Calculator {
        Calculator::of(self.clone())
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn save(&self) -> String {
        state::write(self)
    }
}
