//! The stack, registers, flags and modes, for front ends to show.

use super::base::Base;
use super::entry::Keying;
use super::float::number_in;
use super::prefix::POINT_REGISTERS;
use super::word::Signed;
use super::{Hp16c, Mode, index};
use crate::models::voyager::lcd::Notation;
use crate::{DecimalMark, Inspection, Integer, Register, Value, WordView};

impl Hp16c {
    pub(super) fn inspection(&self, separators: DecimalMark) -> Inspection {
        let describe = |name: &str, bits| self.describe(name, bits, separators);
        let register = |number| {
            let word = self.memory.recall(number, self.format).ok()?;
            Some(describe(&register_name(number), word.into()))
        };
        Inspection {
            named: vec![self.describe_index(separators)],
            registers: (0..).map_while(register).collect(),
            flags: self.flags.inspect(),
            modes: self.modes(),
            word: (!self.is_floating()).then(|| self.word_view()),
            ..self.stack.inspect(|name, level| describe(name, level.0.into()))
        }
    }

    /// Bits that floating-point mode could not recall are given as the integer that they are.
    fn describe(&self, name: &str, bits: u128, separators: DecimalMark) -> Register {
        match (self.mode, number_in(bits).map(|number| number.round().value())) {
            (Mode::Float(notation), Ok(number)) => {
                notation.stretched_figure(number).register(name, number, separators)
            }
            (Mode::Float(_), Err(_)) => {
                let size = bits.bit_width();
                let pattern = Integer { bits, size, negative: false, magnitude: bits, radix: 16 };
                Register::new(name, Value::Integer(pattern), &format!("{bits:X} h"))
            }
            (Mode::Integer(base), _) => {
                let word = self.format.truncate(bits as u64);
                Register::new(name, self.integer(word, base), &self.numeral(word, base).to_string())
            }
        }
    }

    /// An integer in the index register may be wider than RCL I can bring back.
    fn describe_index(&self, separators: DecimalMark) -> Register {
        let bits = self.index.bits();
        let number = self.index.signed(self.format.complement);
        if self.is_floating() || self.format.holds(number) {
            return self.describe("I", bits, separators);
        }
        let Signed { negative, magnitude } = number;
        let whole = Integer { bits, size: index::BITS, negative, magnitude, radix: 10 };
        Register::new("I", Value::Integer(whole), &format!("{number} d"))
    }

    /// X, or the number being keyed.
    pub(super) fn x_value(&self) -> Value {
        let x = self.stack.x;
        match (self.mode, self.keying) {
            (Mode::Integer(base), _) => self.integer(x.0, base),
            (_, Keying::Float(entry)) => Value::Real(entry.figure().real(x.decimal())),
            (Mode::Float(notation), _) => {
                Value::Real(notation.stretched_figure(x.decimal()).real(x.decimal()))
            }
        }
    }

    pub(super) fn integer(&self, word: u64, base: Base) -> Value {
        let Signed { negative, magnitude } = self.format.signed(word);
        let (bits, size, radix) = (word.into(), self.format.size(), base.radix());
        Value::Integer(Integer { bits, size, negative, magnitude, radix })
    }

    fn modes(&self) -> Vec<crate::Mode> {
        let display = match self.mode {
            Mode::Integer(base) => ("base", base.name().into()),
            Mode::Float(Notation::Fixed(decimals)) => ("float", decimals.to_string()),
            Mode::Float(_) => ("float", "scientific".into()),
        };
        let word_size = ("word_size", self.format.size().to_string());
        let complement = ("complement", self.format.complement.name().into());
        [display, word_size, complement].map(|(name, value)| crate::Mode { name, value }).into()
    }

    fn word_view(&self) -> WordView {
        let (word, size) = (self.stack.x.0, self.format.size() as usize);
        WordView {
            hex: Base::Hexadecimal.digits(word),
            dec: self.format.signed(word).to_string(),
            oct: Base::Octal.digits(word),
            bin: format!("{word:0size$b}"),
        }
    }
}

/// `0` to `F` and `.0` to `.F`, as STO takes them. The rest are reached through the index
/// register, and go by the number that it must hold: `(32)`.
pub(super) fn register_name(number: usize) -> String {
    let direct = usize::from(POINT_REGISTERS);
    match number / direct {
        0 => format!("{number:X}"),
        1 => format!(".{:X}", number - direct),
        _ => format!("({number})"),
    }
}
