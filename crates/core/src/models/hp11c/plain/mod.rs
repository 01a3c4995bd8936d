//! A short cut through the lines that programs spend most of their steps on.
//!
//! A line is plain if it is a common instruction that cannot fail or stop the program as things
//! stand, and that finds and leaves stack lift enabled and no number being keyed. Its only outcome
//! is the line that follows, which makes for a much tighter loop. `execute` says what every
//! instruction does, and a test holds this file to it.

#![expect(clippy::inline_always, reason = "the step loop is much faster in one piece")]

mod lines;

use lastx_decimal::Decimal;
use lastx_decimal::voyager::Rounded;

use super::Hp11c;
use super::instruction::Address;
use crate::models::voyager::Entry;
use crate::models::voyager::Operator::{self, Add, Subtract};
use lines::PlainLine;
pub(super) use lines::PlainLines;

impl Hp11c {
    /// Runs fewer lines than `budget`. Gives the first that it has not run, and how many it has.
    #[inline]
    pub(super) fn run_plain(&mut self, line: u16, budget: u64) -> (u16, u64) {
        let may_be_plain = !matches!(self.plain_lines.get(line.into()), PlainLine::NotPlain);
        if !may_be_plain || self.entry.is_some() || !self.stack.lifts() {
            return (line, 0);
        }
        // Only a GTO goes back, so only there is the count looked at.
        let Some(limit) = budget.checked_sub(u64::from(self.program.last_line()) + 1) else {
            return (line, 0);
        };
        let (mut line, mut steps) = self.plain_steps(line.into(), 0, limit);
        while self.plain_lines.read(line, &self.program) {
            (line, steps) = self.plain_steps(line, steps, limit);
        }
        (line as u16, steps)
    }

    /// The inner loop, which is faster with nothing else in its function.
    #[inline(never)]
    fn plain_steps(&mut self, mut line: usize, mut steps: u64, limit: u64) -> (usize, u64) {
        while let Some(next) = self.plain_step(line, &mut steps, limit) {
            (line, steps) = (next, steps + 1);
        }
        (line, steps)
    }

    /// Runs a line and gives the next or, if it is not plain, changes nothing. No GTO is taken once
    /// `steps` has reached `limit`.
    #[inline(always)]
    fn plain_step(&mut self, line: usize, steps: &mut u64, limit: u64) -> Option<usize> {
        let stack = &mut self.stack;
        match *self.plain_lines.get(line) {
            PlainLine::Unread | PlainLine::NotPlain => return None,
            PlainLine::Exchange | PlainLine::RollDown if stack.y.proper().is_none() => return None,
            PlainLine::Label => {}
            PlainLine::Digit(digit) => self.bring(Entry::value_of(digit)),
            PlainLine::Exchange => _ = stack.exchange(),
            PlainLine::RollDown => _ = stack.roll_down(),
            PlainLine::Absolute => stack.replace_x(stack.x.abs()),
            PlainLine::Add => self.combine(Add)?,
            PlainLine::Subtract => self.combine(Subtract)?,
            PlainLine::Arithmetic(operator) => self.combine(operator)?,
            PlainLine::RecallDirect(number) => self.recall(Address::Direct(number))?,
            PlainLine::RecallIndex => self.recall(Address::Index)?,
            PlainLine::RecallIndirect => self.recall(Address::Indirect)?,
            PlainLine::Point(number) => {
                self.recall(Address::Direct(number))?;
                self.index = self.stack.x;
                *steps += 1;
                return Some(line + 2);
            }
            PlainLine::StoreIndex => self.index = stack.x,
            PlainLine::Store(address) => *self.register(address).ok()? = self.stack.x,
            PlainLine::StoreAdd(address) => self.update(address, Add)?,
            PlainLine::StoreSubtract(address) => self.update(address, Subtract)?,
            PlainLine::IfZero(targets) => return Some(branch(stack.x.is_zero(), targets)),
            PlainLine::IfY(targets) => return Some(branch(stack.x == stack.y.proper()?, targets)),
            PlainLine::If(test, targets) => {
                return Some(branch(test.holds(&stack.x, &stack.y.proper()?), targets));
            }
            PlainLine::GoTo(target) => return (*steps < limit).then_some(target.into()),
        }
        Some(line + 1)
    }

    #[inline(always)]
    fn bring(&mut self, value: Decimal) {
        self.stack.lift();
        self.stack.x = value;
    }

    #[inline(always)]
    fn recall(&mut self, address: Address) -> Option<()> {
        let value = *self.register(address).ok()?;
        self.bring(value);
        Some(())
    }

    #[inline(always)]
    fn combine(&mut self, operator: Operator) -> Option<()> {
        self.stack.combine(in_range(operator, self.stack.y.proper()?, self.stack.x)?);
        Some(())
    }

    #[inline(always)]
    fn update(&mut self, address: Address, operator: Operator) -> Option<()> {
        let x = self.stack.x;
        let register = self.register(address).ok()?;
        *register = in_range(operator, *register, x)?;
        Some(())
    }
}

#[inline(always)]
fn branch(holds: bool, [yes, no]: [u8; 2]) -> usize {
    if holds {
        return yes.into();
    }
    // This keeps it a jump, which the processor guesses. It would have to wait for a selection.
    std::hint::cold_path();
    no.into()
}

#[inline(always)]
fn in_range(operator: Operator, left: Decimal, right: Decimal) -> Option<Decimal> {
    let Ok(Rounded::InRange(result)) = operator.apply(left, right) else { return None };
    Some(result)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use lastx_decimal::voyager::Working;

    use super::*;
    use crate::models::hp11c::instruction::{Destination, Instruction};
    use crate::models::voyager::{Engine, EntryKey, Lift, Next, Program, Source};
    use crate::{Calculator, Model};

    fn number(rng: &mut Rng) -> Decimal {
        match rng.u8(..4) {
            0 => Decimal::new(rng.i64(-1..=1), 0),
            1 => Decimal::new(rng.i64(-22..=22), 0),
            2 => Decimal::new(rng.i64(..), rng.i32(-20..-15)),
            _ => Decimal::new(rng.i64(-9..=9), if rng.bool() { 99 } else { -99 }),
        }
    }

    /// A calculator in any state, with `instruction` on line 2.
    fn calculator(instruction: Instruction, rng: &mut Rng) -> Hp11c {
        use Instruction::{Backspace, ChangeSign, GoTo, Key, Label, RollDown};
        let (digit, jump) = (Key(EntryKey::Digit(7)), GoTo(Destination::Label(0)));
        let store = Instruction::Store(Address::Index);
        let others = [Label(0), Label(1), RollDown, ChangeSign, Backspace, digit, jump, store];
        let [first, third, fourth] = [(); 3].map(|()| rng.choice(others).unwrap());
        let lines = [first, instruction, third, fourth];
        let program = Program::of(&lines[..rng.usize(2..=4)]).unwrap();
        let mut it = Hp11c { program, index: number(rng), ..Hp11c::default() };
        it.registers.yield_lines(rng.u16(..70));
        it.registers.as_mut_slice().fill_with(|| number(rng));
        (0..4).for_each(|_| it.stack.push(number(rng)));
        match rng.u8(..8) {
            0 => it.stack.y = Working::new(1, 105).into(),
            1 => it.stack.z = Working::new(1, 105).into(),
            2 => it.stack.set_lift(Lift::Disables),
            3 => Entry::press(&mut it.entry, &mut it.stack, EntryKey::Digit(rng.u8(..10))),
            _ => {}
        }
        it
    }

    fn slow_step(engine: &mut Hp11c, line: u16) -> Option<u16> {
        match engine.execute(engine.program.line(line), Source::Program).ok()? {
            Next::Line => Some(line + 1),
            Next::Skip => Some(engine.program.after(line) + 1),
            Next::GoTo(target) => engine.program.find(target, line).ok(),
            _ => None,
        }
    }

    #[test]
    fn the_short_cut_does_what_the_instructions_do() {
        let (mut rng, mut taken) = (Rng::with_seed(11), 0);
        for instruction in Hp11c::instruction_set().instructions() {
            for _ in 0..100 {
                let mut slow = calculator(instruction, &mut rng);
                let (mut fast, budget) = (slow.clone(), rng.u64(1..20));
                let mut left = budget;
                let line = fast.run_plain_lines(2, &mut left);
                let expected = (left..budget).try_fold(2, |line, _| slow_step(&mut slow, line));
                assert!(left > 0 && Some(line) == expected, "{instruction:?}");
                assert_eq!(slow_step(&mut fast, line), slow_step(&mut slow, line));
                assert_eq!(fast, slow, "{instruction:?}");
                taken += budget - left;
            }
        }
        assert!(taken > 5000, "{taken}");
    }

    #[test]
    fn a_program_that_has_run_is_read_again_after_an_edit() {
        let mut calculator = Calculator::new(Model::named("11c").unwrap());
        let mut keys = |text| calculator.keys(text).unwrap();
        assert_eq!(keys("P/R LBL A 2 + 3 + P/R 10 GSB A"), "15.0000");
        assert_eq!(keys("P/R GTO . 005 BSP - P/R 10 GSB A"), "9.0000");
        assert_eq!(keys("P/R GTO . 002 x^2 P/R 10 GSB A"), "11.0000");
    }
}
