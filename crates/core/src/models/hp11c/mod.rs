//! The HP-11C: scientific, with labels, an index register and up to 203 program lines.

mod arguments;
mod byte_codes;
mod error;
mod execute;
pub(super) mod image;
mod instruction;
mod keyboard;
mod plain;
mod stored;

use std::sync::LazyLock;
use std::time::Duration;

use lastx_decimal::Decimal;
use lastx_decimal::voyager::RandomSequence;

use super::voyager::lcd::{self, Figure};
use super::voyager::registers::{self, LINES_PER_REGISTER, Registers};
use super::voyager::scientific::Modes;
use super::voyager::steps::{InstructionSet, program_memory};
use super::voyager::{
    self, Annunciator, ByteCodes, Engine, Entry, Lift, LineNumber, Next, Program, Source, Stack,
    Voyager,
};
use crate::keyboard::table::Row;
use crate::{
    Calculator, Colour, DecimalMark, Example, Flag, Housing, Inspection, Key, Layer, Model, Value,
    state,
};
use error::Error;
use instruction::{Address, Instruction, Prefix};
use plain::PlainLines;

type Action = voyager::Action<Instruction, Prefix>;

const FLAGS: usize = 2;
/// The statistics are kept in R0 to R5.
const FIRST_SUM: u8 = 0;
/// The program lines that take no register.
const OWN_LINES: u16 = 63;

pub(crate) static MODEL: Model = Model {
    name: "11c",
    title: "HP-11C",
    summary: "The scientific calculator, with 203 program lines",
    housing: Housing::Voyager,
    trim: Colour::Grey,
    keyboard: &keyboard::KEYBOARD,
    annunciators: &["USER", "f", "g", "GRAD", "RAD", "PRGM"],
    peripherals: &[],
    has_card_slot: false,
    jobs: include_str!("../../../jobs/11c.txt"),
    examples: &[
        Example { name: "factors", listing: include_str!("../../../programs/11c/factors.txt") },
        Example { name: "integral", listing: include_str!("../../../programs/11c/integral.txt") },
        Example { name: "quadratic", listing: include_str!("../../../programs/11c/quadratic.txt") },
        Example { name: "root", listing: include_str!("../../../programs/11c/root.txt") },
    ],
    step_time: Duration::from_millis(120),
    pause_time: Duration::from_secs(1),
    aliases: &[],
    hexadecimal: false,
    memory: program_memory::<Hp11c>(),
    new: || Calculator::of(Voyager::<Hp11c>::default()),
    restore: state::read::<Voyager<Hp11c>>,
};

#[derive(Clone, Debug, Default, PartialEq)]
struct Hp11c {
    stack: Stack<Decimal>,
    entry: Option<Entry>,
    registers: Registers,
    index: Decimal,
    random: RandomSequence,
    flags: [bool; FLAGS],
    modes: Modes,
    program: Program<Instruction>,
    plain_lines: PlainLines,
}

impl Hp11c {
    /// X, or the number being keyed.
    fn figure(&self) -> Figure {
        self.entry.map_or_else(|| self.modes.notation.figure(self.stack.x), Entry::figure)
    }
}

impl Engine for Hp11c {
    type Instruction = Instruction;
    type Prefix = Prefix;
    type Error = Error;
    type Stored = stored::Stored;

    const BYTE_CODES: Option<&'static ByteCodes> = Some(&byte_codes::BYTE_CODES);

    fn model() -> &'static Model {
        &MODEL
    }

    fn table() -> &'static [Row<Action>] {
        &keyboard::TABLE
    }

    fn instruction_set() -> &'static InstructionSet<Instruction> {
        static SET: LazyLock<InstructionSet<Instruction>> =
            LazyLock::new(InstructionSet::of::<Hp11c>);
        &SET
    }

    fn action(&self, key: Key, layer: Layer) -> Option<Action> {
        Self::table()[key.index()].action(self.modes.legend(key, layer))
    }

    fn argument(prefix: Prefix, legend: Action) -> Option<Action> {
        let Action::Do(legend) = legend else { return None };
        arguments::argument(prefix, legend)
    }

    fn opens_byte_codes(prefix: Prefix) -> bool {
        matches!(prefix, Prefix::GoToLine(LineNumber { digits: 2, .. }))
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "it is part of the step loop")]
    fn execute(&mut self, instruction: Instruction, _: Source) -> Result<Next, Error> {
        let next = self.perform(instruction)?;
        self.stack.set_lift(instruction.lift());
        Ok(next)
    }

    #[inline]
    fn run_plain_lines(&mut self, line: u16, left: &mut u64) -> u16 {
        let (next, steps) = self.run_plain(line, *left);
        *left -= steps;
        next
    }

    fn branched(&mut self) {
        self.stack.set_lift(Lift::Enables);
    }

    fn is_keying(&self) -> bool {
        self.entry.is_some()
    }

    fn end_entry(&mut self) {
        self.entry = None;
    }

    fn wake(&mut self) {
        self.stack.set_lift(Lift::Enables);
    }

    fn program(&self) -> &Program<Instruction> {
        &self.program
    }

    fn program_mut(&mut self) -> &mut Program<Instruction> {
        &mut self.program
    }

    fn reallocate(&mut self) {
        self.registers.yield_lines(self.program.last_line().saturating_sub(OWN_LINES));
        // Every edit of the program ends here.
        self.plain_lines.forget();
    }

    fn problem(&self, instruction: Instruction) -> Option<String> {
        let missing = match instruction {
            Instruction::Store(Address::Direct(number))
            | Instruction::Recall(Address::Direct(number))
            | Instruction::StoreArithmetic(_, Address::Direct(number)) => {
                self.registers.get(number).err()
            }
            Instruction::Statistic(_) => self.registers.clone().sums(FIRST_SUM).err(),
            _ => None,
        };
        missing.map(|error| error.to_string())
    }

    fn text(&self, separators: DecimalMark) -> String {
        self.figure().text(separators)
    }

    fn value(&self) -> Value {
        Value::Real(self.figure().real(self.stack.x))
    }

    fn mantissa(&self) -> Option<String> {
        Some(lcd::mantissa(self.stack.x))
    }

    /// MEM: how many more lines fit before a register is taken, and which register that will be.
    fn message(&self, _: Instruction, separators: DecimalMark) -> String {
        let taken = u16::from(Registers::COUNT - self.registers.available());
        let free = OWN_LINES + taken * LINES_PER_REGISTER - self.program.last_line();
        let next = self.registers.available().checked_sub(1).map(registers::name);
        separators.apply(&format!(" P-{free:02}  r- {}", next.unwrap_or_default()))
    }

    fn annunciators(&self) -> impl IntoIterator<Item = Annunciator> {
        self.modes.annunciators()
    }

    fn inspect(&self, separators: DecimalMark) -> Inspection {
        let register =
            |name: &str, value| self.modes.notation.figure(value).register(name, value, separators);
        let flag = |(name, set)| Flag { name, meaning: "", set };
        Inspection {
            named: vec![register("I", self.index)],
            registers: self.registers.iter().map(|(name, it)| register(&name, it)).collect(),
            flags: ["0", "1"].into_iter().zip(self.flags).map(flag).collect(),
            modes: self.modes.inspect(),
            ..self.stack.inspect(register)
        }
    }

    fn store(&self) -> Self::Stored {
        self.into()
    }

    fn version(stored: &Self::Stored) -> u64 {
        stored.version()
    }

    fn restore(stored: Self::Stored, program: Program<Instruction>) -> Result<Self, String> {
        stored.restore(program)
    }
}
