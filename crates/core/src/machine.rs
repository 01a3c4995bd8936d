//! The one trait that every model implements. [`Calculator`](crate::Calculator) is its public face.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::abilities::{Binary, CardReader, CoreMemory, Financial, Matrices, Sockets};
use crate::notation::number::{self, NumberError};
use crate::program::Flow;
use crate::{
    DecimalMark, Display, Fault, Function, Inspection, Key, Layer, Line, Model, Reading, Run,
    Selector, Step, Value,
};

/// What a calculator would make of the next digit key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expecting {
    /// It would begin a number.
    NewNumber,
    /// It would extend a number being keyed. In program mode: the last step is part of a number.
    MoreDigits,
    /// It would go to a pending prefix: `f`, `STO`, `FIX`, `GTO .`.
    Argument,
}

/// A calculator of some model. It owns no clock and does no I/O, and the same calls always give
/// the same result.
pub(crate) trait Machine: Debug + Send + Sync + 'static {
    fn model(&self) -> &'static Model;

    // The keyboard. Keys and switch positions are always this model's own, and `release` comes
    // between any two presses.

    /// A key goes down. One that starts a program only marks it as running: `run` does the work.
    /// While a program runs, a key does what it does on the real machine, usually to stop it.
    fn press(&mut self, key: Key);

    /// The key that was down comes up. With no key down, it changes nothing.
    fn release(&mut self) {}

    /// Moves a switch; both numbers are indices into the keyboard table.
    fn slide(&mut self, _switch: usize, _position: usize) {}

    /// The position of a switch.
    fn position(&self, _switch: usize) -> usize {
        0
    }

    /// Turns the calculator off, then on with a key held.
    fn power_on_holding(&mut self, _key: Key) {}

    /// Clears an error or message that would otherwise swallow the next key, and nothing else.
    fn dismiss(&mut self);

    // Typed keys.

    fn expecting(&self) -> Expecting;

    /// The layer that a pending prefix key has selected.
    fn layer(&self) -> Layer {
        Layer::Face
    }

    /// The prefix that now reaches the function printed on `layer` of `key`. It is another one in
    /// USER mode, and none where the legend serves as an argument (`STO I`, `GTO A`).
    fn layer_for(&self, _key: Key, layer: Layer) -> Layer {
        layer
    }

    /// The keys that enter a number as people write it, or why no keys do.
    fn number_keys(&self, text: &str) -> Result<Vec<Key>, NumberError> {
        number::decimal_keys(self.model().keyboard, text)
    }

    /// Does all that the [keys of a number](Self::number_keys) would, if the model has a short cut
    /// for this number in this state. Otherwise it changes nothing, and gives false.
    fn key_number_at_once(&mut self, _text: &str) -> bool {
        false
    }

    /// The same for the keys of a function, down and up.
    fn press_at_once(&mut self, _function: Function) -> bool {
        false
    }

    // Running.

    fn is_running(&self) -> bool;

    /// Executes at most `budget` steps of a running program. After a pause the program is still
    /// running, and until the next call `display` gives what it paused on. A pause that is
    /// keyed or single-stepped is not reported. After a step that may be slow, it returns early.
    fn run(&mut self, budget: u64) -> Run;

    /// Starts the program where it stands, as R/S does, but from any state: it first leaves
    /// program mode and drops a prefix or an error.
    fn resume(&mut self);

    /// Stops a running program between two steps, so that `resume` carries on from there.
    fn interrupt(&mut self);

    /// The [`Line::index`] of the step that would run next; in program mode, of the step shown.
    fn current_line(&self) -> Option<usize>;

    /// The number of subroutines that have yet to return.
    fn pending_returns(&self) -> usize {
        0
    }

    // Looking.

    fn display(&self) -> Display;

    /// Each line of the display as a result, from X upwards.
    fn readings(&self) -> Vec<Reading>;

    /// The display's value, if it is all that `readings` would give beside the text. A model that
    /// can tell that faster than it writes the text says so here.
    fn lone_value(&self) -> Option<Value> {
        let [reading] = <[Reading; 1]>::try_from(self.readings()).ok()?;
        reading.value.filter(|_| reading.flags.is_empty())
    }

    fn decimal_mark(&self) -> DecimalMark {
        DecimalMark::Point
    }

    /// The error that is showing.
    fn fault(&self) -> Option<Fault>;

    fn in_program_mode(&self) -> bool;

    fn inspect(&self) -> Inspection;

    /// The settings that keys change, for front ends to keep in view.
    fn selectors(&self) -> Vec<Selector> {
        Vec::new()
    }

    // Program memory.

    /// The stored program in order, without the empty memory after it.
    fn program(&self) -> Vec<Line>;

    /// Why these steps cannot be loaded, on a model whose memory does not go by steps alone.
    fn lack_of_room(&self, _steps: &[(usize, Step)]) -> Option<String> {
        None
    }

    /// Replaces the program as if it were cleared and keyed in, and leaves the calculator in run
    /// mode at its top. The steps come from the model's instruction set, and their indices rise
    /// and are below its capacity. Only an [addressed](crate::program::ProgramMemory) memory is
    /// given gaps.
    fn load_program(&mut self, steps: &[(usize, Step)]);

    /// Where control can go from each line of `program`, in the same order.
    fn flow(&self) -> Vec<Flow>;

    // What only some models can do.

    fn card_reader(&self) -> Option<&dyn CardReader> {
        None
    }

    fn card_reader_mut(&mut self) -> Option<&mut dyn CardReader> {
        None
    }

    fn sockets(&self) -> Option<&dyn Sockets> {
        None
    }

    fn sockets_mut(&mut self) -> Option<&mut dyn Sockets> {
        None
    }

    fn core_memory(&self) -> Option<&dyn CoreMemory> {
        None
    }

    fn financial(&self) -> Option<&dyn Financial> {
        None
    }

    fn matrices(&self) -> Option<&dyn Matrices> {
        None
    }

    fn binary_mut(&mut self) -> Option<&mut dyn Binary> {
        None
    }
}

/// How a machine is kept in a state file.
pub(crate) trait Storable: Machine + Clone + PartialEq {
    /// The stored form. It is a promise to users, and so a type of its own.
    type Stored: Serialize + DeserializeOwned;

    fn store(&self) -> Self::Stored;

    /// The earliest version of the format that holds what is stored. The file is marked with it, so
    /// that an earlier lastx reads all that it can, and knows the rest to be newer than itself.
    fn version(_stored: &Self::Stored) -> u64 {
        1
    }

    /// Rebuilds a machine equal to the one stored, or names the field that no calculator could hold.
    fn restore(model: &'static Model, stored: Self::Stored) -> Result<Self, String>;
}
