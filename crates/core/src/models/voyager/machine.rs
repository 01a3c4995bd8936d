//! A Voyager as the rest of the library sees it.

use super::{
    Activity, Control, Engine, Program, Programmable, Screen, Source, Voyager, flow,
    steps::line_number,
};
use crate::abilities::{Binary, Financial, Matrices};
use crate::machine::{Expecting, Machine};
use crate::notation::number::NumberError;
use crate::program::Flow;
use crate::{
    DecimalMark, Display, Fault, Function, Inspection, Key, Layer, Line, Model, Reading, Run,
    Selector, Setting, Step, Value,
};

impl<E: Engine> Machine for Voyager<E> {
    fn model(&self) -> &'static Model {
        E::model()
    }

    fn press(&mut self, key: Key) {
        self.key_down(key);
    }

    fn release(&mut self) {
        self.key_up();
    }

    fn power_on_holding(&mut self, key: Key) {
        self.turn_on_holding(key);
    }

    fn dismiss(&mut self) {
        if self.screen.swallows_key() {
            self.screen = Screen::Ordinary;
        }
    }

    fn expecting(&self) -> Expecting {
        if self.decoder.is_pending() {
            return Expecting::Argument;
        }
        let keying = match self.activity {
            Activity::Programming => ends_in_number(self.engine.program()),
            Activity::Calculating => self.engine.is_keying(),
            _ => false,
        };
        if keying { Expecting::MoreDigits } else { Expecting::NewNumber }
    }

    fn layer(&self) -> Layer {
        self.decoder.shift
    }

    fn layer_for(&self, key: Key, layer: Layer) -> Layer {
        if layer != Layer::Blue && self.decoder.takes::<E>(key, layer).is_some() {
            return Layer::Face;
        }
        let printed = E::table()[key.index()].action(layer);
        let reaches = |&it: &Layer| printed.is_some() && self.engine.action(key, it) == printed;
        [layer, Layer::Face, Layer::Gold].into_iter().find(reaches).unwrap_or(layer)
    }

    fn number_keys(&self, text: &str) -> Result<Vec<Key>, NumberError> {
        let source = if self.in_program_mode() { Source::Program } else { Source::Keyboard };
        self.engine.number_keys(text, source)
    }

    fn key_number_at_once(&mut self, text: &str) -> bool {
        self.is_idle() && !self.engine.is_keying() && self.engine.key_number_at_once(text)
    }

    fn press_at_once(&mut self, function: Function) -> bool {
        self.tap_whole_instruction(function.key, function.layer)
    }

    fn is_running(&self) -> bool {
        self.is_busy()
    }

    fn run(&mut self, budget: u64) -> Run {
        self.run_slice(budget)
    }

    fn resume(&mut self) {
        if matches!(self.activity, Activity::Calculating | Activity::Programming) {
            self.return_to_run_mode();
            self.engine.end_entry();
            self.engine.program_mut().leave_top();
        }
        (self.activity, self.screen) = (Activity::Running, Screen::Ordinary);
    }

    fn interrupt(&mut self) {
        if self.is_busy() {
            (self.activity, self.screen) = (Activity::Interrupted, Screen::Ordinary);
        }
    }

    fn current_line(&self) -> Option<usize> {
        let program = self.engine.program();
        let line = match self.activity {
            Activity::Calculating => program.position().max(1),
            _ => program.position(),
        };
        usize::from(line).checked_sub(1).filter(|&index| index < program.recorded().len())
    }

    fn pending_returns(&self) -> usize {
        self.engine.program().callers().len()
    }

    fn display(&self) -> Display {
        self.shown()
    }

    fn readings(&self) -> Vec<Reading> {
        let (engine, separators) = (&self.engine, self.separators);
        let (value, whole) = match &self.screen {
            Screen::Message { text, readout, .. } => {
                let whole = readout.as_deref().unwrap_or(text.trim());
                (engine.message_value(whole, separators), Some(whole.into()))
            }
            _ if self.shows_x() => (Some(engine.value()), engine.readout(separators)),
            _ => (None, None),
        };
        let flags = if value.is_some() { engine.result_flags() } else { Vec::new() };
        let text = whole.unwrap_or_else(|| self.shown().trimmed());
        vec![Reading { flags, ..Reading::of_x(value, text) }]
    }

    fn lone_value(&self) -> Option<Value> {
        let value =
            if self.shows_x() { Some(self.engine.value()) } else { self.readings().pop()?.value };
        value.filter(|_| self.engine.result_flags().is_empty())
    }

    fn decimal_mark(&self) -> DecimalMark {
        self.separators
    }

    fn fault(&self) -> Option<Fault> {
        self.shown_fault()
    }

    fn in_program_mode(&self) -> bool {
        self.activity == Activity::Programming
    }

    fn inspect(&self) -> Inspection {
        self.engine.inspect(self.separators)
    }

    fn selectors(&self) -> Vec<Selector> {
        let marks =
            [(DecimalMark::Point, "1,234.5", "ON/."), (DecimalMark::Comma, "1.234,5", "ON/.")];
        let mut selectors = self.engine.selectors();
        if !matches!(self.engine.value(), Value::Integer(_)) {
            selectors.push(Selector::of(Setting::DecimalMark, self.separators, marks));
        }
        selectors
    }

    fn program(&self) -> Vec<Line> {
        let line = |(index, &instruction)| Line {
            index,
            number: line_number::<E::Instruction>(index + 1),
            step: E::instruction_set().step(instruction).clone(),
        };
        self.engine.program().recorded().iter().enumerate().map(line).collect()
    }

    fn lack_of_room(&self, steps: &[(usize, Step)]) -> Option<String> {
        let size = instructions::<E>(steps)?.into_iter().map(Programmable::size).sum();
        self.engine.lack_of_room(size)
    }

    fn load_program(&mut self, steps: &[(usize, Step)]) {
        if let Some(program) = instructions::<E>(steps).and_then(|lines| Program::of(&lines)) {
            self.return_to_run_mode();
            self.engine.end_entry();
            self.replace_program(Program::default());
            self.replace_program(program);
        }
    }

    fn flow(&self) -> Vec<Flow> {
        flow::flow(&self.engine)
    }

    fn financial(&self) -> Option<&dyn Financial> {
        self.engine.financial()
    }

    fn matrices(&self) -> Option<&dyn Matrices> {
        self.engine.matrices()
    }

    /// Bits can be changed only while they are on show.
    fn binary_mut(&mut self) -> Option<&mut dyn Binary> {
        if self.shows_x() && !self.is_busy() { self.engine.binary_mut() } else { None }
    }
}

fn instructions<E: Engine>(steps: &[(usize, Step)]) -> Option<Vec<E::Instruction>> {
    steps.iter().map(|(_, step)| E::instruction_set().named(&step.name)).collect()
}

/// Whether the lines up to the current one end in the keys of a number.
fn ends_in_number<I: Programmable>(program: &Program<I>) -> bool {
    let lines = program.recorded().get(..program.position().into()).unwrap_or_default();
    let mut controls = lines.iter().rev().map(|instruction| instruction.control());
    controls.find(|&control| control != Control::Sign) == Some(Control::Digit)
}
