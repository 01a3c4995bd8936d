//! The program as the short cut reads it.

use crate::models::hp11c::instruction::{Address, Destination, Instruction};
use crate::models::voyager::Operator::{self, Add, Subtract};
use crate::models::voyager::scientific::Unary;
use crate::models::voyager::{Condition, EntryKey, Program, Target};

/// More lines than a program has, each numbered by one byte.
const LINES: usize = 256;

/// A line, with all worked out that depends on the program alone. The commonest operands have
/// variants of their own, which spares them a second dispatch.
#[derive(Clone, Copy, Debug)]
#[repr(u8, align(4))]
pub(super) enum PlainLine {
    /// It has not been reached since the program last changed.
    Unread,
    NotPlain,
    Label,
    /// A whole number of one digit.
    Digit(u8),
    Exchange,
    RollDown,
    Absolute,
    Add,
    Subtract,
    Arithmetic(Operator),
    RecallDirect(u8),
    RecallIndex,
    RecallIndirect,
    /// Two lines, `RCL n` and `STO I`, which point (i) at a register.
    Point(u8),
    StoreIndex,
    Store(Address),
    StoreAdd(Address),
    StoreSubtract(Address),
    /// A test, with the lines that follow if it holds and if it does not.
    If(Condition, [u8; 2]),
    IfZero([u8; 2]),
    IfY([u8; 2]),
    GoTo(u8),
}

impl PlainLine {
    #[cold]
    fn at(line: u16, program: &Program<Instruction>) -> Self {
        use Instruction as I;
        let (next, skip) = (line as u8 + 1, line as u8 + 2);
        match program.line(line) {
            I::Label(_) => Self::Label,
            // A skip from the last line would go back to the top.
            I::Test(_) if line == program.last_line() => Self::NotPlain,
            // The next line is sure to run, and would end the number.
            I::Key(EntryKey::Digit(digit)) if !program.line(line + 1).edits_number() => {
                Self::Digit(digit)
            }
            I::Exchange => Self::Exchange,
            I::RollDown => Self::RollDown,
            I::Unary(Unary::Absolute) => Self::Absolute,
            I::Arithmetic(Add) => Self::Add,
            I::Arithmetic(Subtract) => Self::Subtract,
            I::Arithmetic(operator) => Self::Arithmetic(operator),
            I::Recall(Address::Direct(number)) => match program.line(line + 1) {
                I::Store(Address::Index) => Self::Point(number),
                _ => Self::RecallDirect(number),
            },
            I::Recall(Address::Index) => Self::RecallIndex,
            I::Recall(Address::Indirect) => Self::RecallIndirect,
            I::Store(Address::Index) => Self::StoreIndex,
            I::Store(address) => Self::Store(address),
            I::StoreArithmetic(Add, address) => Self::StoreAdd(address),
            I::StoreArithmetic(Subtract, address) => Self::StoreSubtract(address),
            I::Test(Condition::IsZero) => Self::IfZero([next, skip]),
            I::Test(Condition::IsNotZero) => Self::IfZero([skip, next]),
            I::Test(Condition::IsY) => Self::IfY([next, skip]),
            I::Test(Condition::IsNotY) => Self::IfY([skip, next]),
            I::Test(condition) => Self::If(condition, [next, skip]),
            I::GoTo(Destination::Label(label)) => program
                .find(Target::Label(label), line)
                .map_or(Self::NotPlain, |target| Self::GoTo(target as u8)),
            _ => Self::NotPlain,
        }
    }
}

/// The program's lines by number. Each is read when it is first reached.
#[derive(Clone, Debug)]
pub(crate) struct PlainLines {
    lines: [PlainLine; LINES],
    is_any_read: bool,
}

impl Default for PlainLines {
    fn default() -> Self {
        Self { lines: [PlainLine::Unread; _], is_any_read: false }
    }
}

/// They say nothing that the program does not.
impl PartialEq for PlainLines {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl PlainLines {
    /// Must follow any change to the program.
    pub(crate) fn forget(&mut self) {
        if self.is_any_read {
            *self = Self::default();
        }
    }

    #[inline]
    pub(super) fn get(&self, line: usize) -> &PlainLine {
        &self.lines[line % LINES]
    }

    /// Reads a line of the program. False if that has been done.
    #[inline]
    pub(super) fn read(&mut self, line: usize, program: &Program<Instruction>) -> bool {
        let is_new = matches!(self.get(line), PlainLine::Unread);
        if is_new {
            self.lines[line % LINES] = PlainLine::at(line as u16, program);
            self.is_any_read = true;
        }
        is_new
    }
}
