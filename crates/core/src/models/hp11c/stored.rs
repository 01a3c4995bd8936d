//! The HP-11C's registers and modes in a state file.

use lastx_decimal::voyager::RandomSequence;
use serde::{Deserialize, Serialize};

use super::instruction::Instruction;
use super::plain::PlainLines;
use super::{FLAGS, Hp11c};
use crate::models::voyager::lcd::Notation;
use crate::models::voyager::registers::{Registers, StoredRegisters};
use crate::models::voyager::scientific::{Modes, StoredAngles};
use crate::models::voyager::{Engine, Entry, Number, Program, StoredStack, UncheckedNumber};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Stored {
    stack: StoredStack<UncheckedNumber>,
    /// The number being keyed.
    entry: Option<Entry>,
    registers: StoredRegisters,
    index: Number,
    random_seed: Number,
    flags: [bool; FLAGS],
    display: Notation,
    angle: StoredAngles,
    user_mode: bool,
}

impl From<&Hp11c> for Stored {
    fn from(machine: &Hp11c) -> Self {
        Self {
            stack: machine.stack.store(UncheckedNumber),
            entry: machine.entry,
            registers: machine.registers.store(),
            index: Number(machine.index),
            random_seed: Number(machine.random.seed()),
            flags: machine.flags,
            display: machine.modes.notation,
            angle: StoredAngles(machine.modes.angles),
            user_mode: machine.modes.user,
        }
    }
}

impl Stored {
    pub(super) fn version(&self) -> u64 {
        UncheckedNumber::version(&self.stack.values())
    }

    pub(super) fn restore(self, program: Program<Instruction>) -> Result<Hp11c, String> {
        let mut machine = Hp11c {
            stack: self.stack.restore(|UncheckedNumber(value)| value)?,
            entry: self.entry,
            registers: Registers::default(),
            index: self.index.0,
            random: RandomSequence::seeded(self.random_seed.0),
            flags: self.flags,
            modes: Modes { notation: self.display, angles: self.angle.0, user: self.user_mode },
            program,
            plain_lines: PlainLines::default(),
        };
        machine.reallocate();
        machine.registers.restore(self.registers)?;
        Ok(machine)
    }
}
