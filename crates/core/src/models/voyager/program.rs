//! Program memory: its lines, the position in them, labels and pending returns.

use std::fmt::Debug;
use std::hash::Hash;

use arrayvec::ArrayVec;

use super::ErrorNumber;

/// More lines than any model has, and a power of two, so that a line is fetched without a test.
const LINES: usize = 512;
const MOST_RETURNS: usize = 7;
/// Labels 0 to F are their own numbers, and `.0` to `.9` follow.
pub(crate) const FIRST_POINT_LABEL: u8 = 16;
const LABELS: usize = FIRST_POINT_LABEL as usize + 10;

/// An instruction, as program memory sees it.
pub(crate) trait Programmable: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// What a program runs into after its last line, and what fills unused lines.
    const END: Self;
    /// The most bytes that a program can take, and so the most lines that it can have.
    const CAPACITY: u16;
    /// How many returns can be pending.
    const RETURNS: usize = 4;

    fn control(self) -> Control;

    /// How many bytes it takes.
    fn size(self) -> u16 {
        1
    }

    /// What memory holds when this is keyed in program mode.
    fn as_recorded(self) -> Self {
        self
    }

    /// How many lines exist when so many have been recorded.
    fn lines_allotted(recorded: u16) -> u16 {
        recorded
    }
}

/// The part that an instruction plays in the flow of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Plain,
    /// A key of a number: a digit, the point or EEX.
    Digit,
    /// CHS, which belongs to a number if it follows one.
    Sign,
    /// Marks a line.
    Label(u8),
    /// It may skip the next line.
    Test,
    GoTo(Target),
    Call(Target),
    /// It calls a function, and may then skip the next line.
    Search(Target),
    /// Branches or calls to where the index register says.
    Computed,
    /// R/S.
    Stop,
    Return,
}

/// Where a branch goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Label(u8),
    Line(u16),
}

/// What waits for a subroutine to return.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caller {
    /// The instruction on this line.
    Line(u16),
    /// The engine, which is having a function [evaluated](super::Evaluation).
    Engine,
}

/// What can go wrong in program memory. Every model gives these the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ProgramError {
    #[error("the program has no label {}", label_name(*.0))]
    NoLabel(u8),
    #[error("program memory has no line {0}")]
    NoLine(u16),
    #[error("program memory is full")]
    Full,
    #[error("subroutines are nested more than {} deep", COUNTS[*.0])]
    TooDeep(usize),
}

const COUNTS: [&str; MOST_RETURNS + 1] =
    ["none", "one", "two", "three", "four", "five", "six", "seven"];

fn label_name(label: u8) -> String {
    label.checked_sub(FIRST_POINT_LABEL).map_or(format!("{label:X}"), |digit| format!(".{digit}"))
}

impl ErrorNumber for ProgramError {
    fn number(&self) -> u8 {
        if matches!(self, Self::TooDeep(_)) { 5 } else { 4 }
    }
}

/// The lines are numbered from 1. Line 0, the top of memory, follows the last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Program<I> {
    /// By line number. All but the recorded lines hold `I::END`.
    lines: [I; LINES],
    recorded: u16,
    /// The bytes that the recorded lines take.
    size: u16,
    position: u16,
    /// The calls that have yet to return, the latest last.
    callers: ArrayVec<Caller, MOST_RETURNS>,
    /// The first and the last line that each label marks, so that a branch need not search.
    labels: [Option<(u16, u16)>; LABELS],
}

impl<I: Programmable> Default for Program<I> {
    fn default() -> Self {
        Self {
            lines: [I::END; LINES],
            recorded: 0,
            size: 0,
            position: 0,
            callers: ArrayVec::new(),
            labels: [None; LABELS],
        }
    }
}

impl<I: Programmable> Program<I> {
    /// A program of these lines, or `None` if memory cannot hold them.
    pub(crate) fn of(lines: &[I]) -> Option<Self> {
        let recorded = u16::try_from(lines.len()).ok().filter(|&count| count <= I::CAPACITY)?;
        let mut program = Self { recorded, ..Self::default() };
        program.lines[1..=lines.len()].copy_from_slice(lines);
        program.edited();
        (program.size <= I::CAPACITY).then_some(program)
    }

    /// The same program in the middle of a run, or `None` if no run could get there.
    pub(super) fn at(self, position: u16, callers: &[Caller]) -> Option<Self> {
        let exists = |caller: &Caller| match caller {
            Caller::Line(line) => (1..=self.last_line()).contains(line),
            Caller::Engine => true,
        };
        let callers = ArrayVec::try_from(callers).ok()?;
        let possible = position <= self.last_line()
            && callers.len() <= I::RETURNS
            && callers.iter().all(exists);
        possible.then_some(Self { position, callers, ..self })
    }

    /// The lines that have been recorded, from line 1.
    pub(crate) fn recorded(&self) -> &[I] {
        &self.lines[1..=usize::from(self.recorded)]
    }

    /// The bytes that they take.
    pub(crate) fn size(&self) -> u16 {
        self.size
    }

    pub(crate) fn last_line(&self) -> u16 {
        I::lines_allotted(self.recorded)
    }

    pub(crate) fn position(&self) -> u16 {
        self.position
    }

    pub(super) fn callers(&self) -> &[Caller] {
        &self.callers
    }

    /// How many evaluations are under way.
    pub(crate) fn evaluations(&self) -> usize {
        self.callers.iter().filter(|&&caller| caller == Caller::Engine).count()
    }

    pub(super) fn current(&self) -> I {
        self.line(self.position)
    }

    pub(crate) fn line(&self, line: u16) -> I {
        self.lines[usize::from(line) % LINES]
    }

    // Editing.

    /// Adds a line after the current one, and moves to it.
    pub(crate) fn insert(&mut self, instruction: I) -> Result<(), ProgramError> {
        if self.size + instruction.size() > I::CAPACITY {
            return Err(ProgramError::Full);
        }
        self.lines[usize::from(self.position) + 1..].rotate_right(1);
        self.recorded += 1;
        self.overwrite(instruction)
    }

    /// Replaces the line after the current one, and moves to it.
    pub(crate) fn overwrite(&mut self, instruction: I) -> Result<(), ProgramError> {
        if self.position == I::CAPACITY {
            return Err(ProgramError::Full);
        }
        self.position += 1;
        self.lines[usize::from(self.position)] = instruction;
        self.recorded = self.recorded.max(self.position);
        self.edited();
        Ok(())
    }

    /// Removes the current line, and moves to the one before.
    pub(super) fn delete(&mut self) {
        if (1..=self.recorded).contains(&self.position) {
            let rest = &mut self.lines[usize::from(self.position)..];
            rest[0] = I::END;
            rest.rotate_left(1);
            self.position -= 1;
            self.recorded -= 1;
            self.edited();
        }
    }

    fn edited(&mut self) {
        self.callers.clear();
        self.size = self.recorded().iter().map(|instruction| instruction.size()).sum();
        self.labels = [None; LABELS];
        for line in 1..=self.recorded {
            if let Control::Label(label) = self.line(line).control() {
                let marks = &mut self.labels[usize::from(label)];
                *marks = Some((marks.map_or(line, |(first, _)| first), line));
            }
        }
    }

    // Moving.

    pub(crate) fn after(&self, line: u16) -> u16 {
        if line >= self.last_line() { 0 } else { line + 1 }
    }

    /// Any line beyond the last counts as line 0.
    pub(super) fn move_to(&mut self, line: u16) {
        self.position = if line > self.last_line() { 0 } else { line };
    }

    pub(super) fn advance(&mut self) {
        self.position = self.after(self.position);
    }

    pub(super) fn back(&mut self) {
        self.position = self.position.checked_sub(1).unwrap_or(self.last_line());
    }

    /// Moves to the top of memory, and forgets the pending returns.
    pub(crate) fn rewind(&mut self) {
        self.position = 0;
        self.callers.clear();
    }

    /// The line that a branch from `line` reaches. A label is sought downwards, and then from
    /// the top.
    #[inline]
    pub(crate) fn find(&self, target: Target, line: u16) -> Result<u16, ProgramError> {
        match target {
            Target::Label(label) => match self.labels[usize::from(label)] {
                None => Err(ProgramError::NoLabel(label)),
                Some((first, last)) if line <= first || line > last => Ok(first),
                Some((_, last)) => Ok(self.label_between(label, line, last)),
            },
            Target::Line(line) if line <= self.last_line() => Ok(line),
            Target::Line(line) => Err(ProgramError::NoLine(line)),
        }
    }

    /// Where a label that marks several lines is next found, at `last` or before.
    #[cold]
    fn label_between(&self, label: u8, line: u16, last: u16) -> u16 {
        (line..last).find(|&it| self.line(it).control() == Control::Label(label)).unwrap_or(last)
    }

    /// A branch from the keyboard, which abandons the subroutines under way.
    pub(super) fn go_to(&mut self, target: Target) -> Result<(), ProgramError> {
        self.position = self.find(target, self.position)?;
        self.callers.clear();
        Ok(())
    }

    /// Remembers the line of a call, to return to the one after it. With no room left, an
    /// evaluation that was keyed gives way: the firmware takes its place for an empty one.
    pub(super) fn note_call(&mut self, line: u16) -> Result<(), ProgramError> {
        if self.callers.len() == I::RETURNS && self.callers[0] == Caller::Engine {
            self.callers.remove(0);
        }
        self.note_callers(&[Caller::Line(line)])
    }

    /// Remembers all of these, or none.
    #[inline]
    pub(super) fn note_callers(&mut self, callers: &[Caller]) -> Result<(), ProgramError> {
        if self.callers.len() + callers.len() > I::RETURNS {
            return Err(ProgramError::TooDeep(I::RETURNS));
        }
        self.callers.extend(callers.iter().copied());
        Ok(())
    }

    pub(super) fn take_caller(&mut self) -> Option<Caller> {
        self.callers.pop()
    }

    /// The line after the latest call, or 0 if there is none or the engine made it. A call on the
    /// last line has no line after it, and so returns in its turn.
    pub(super) fn take_return(&mut self) -> u16 {
        while let Some(&Caller::Line(call)) = self.callers.last() {
            self.callers.pop();
            if call < self.last_line() {
                return call + 1;
            }
        }
        0
    }

    /// Moves off line 0, to where a run or a single step begins. In a function that is being
    /// evaluated, line 0 is itself the return.
    pub(super) fn leave_top(&mut self) {
        if self.position == 0 {
            let line = self.take_return();
            self.move_to(if self.callers.is_empty() { line.max(1) } else { line });
        }
    }
}
