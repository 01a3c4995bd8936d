//! A calculator without the undo and the tape of a session.

use lastx_core::{Calculator, Input, ListingFormat};
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::value::ValueView;
use crate::{json, model_named};

#[wasm_bindgen]
pub struct Machine(pub(super) Calculator);

#[wasm_bindgen]
impl Machine {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &str) -> Result<Self, JsError> {
        Ok(Self(Calculator::new(model_named(model)?)))
    }

    pub fn restore(&mut self, state: &str) -> Result<(), Failure> {
        self.0 = Calculator::restore(self.0.model(), state)?;
        Ok(())
    }

    pub fn save(&self) -> String {
        self.0.save()
    }

    /// Becomes equal to another.
    pub fn imitate(&mut self, other: &Self) {
        self.0 = other.0.clone();
    }

    pub fn readout(&self) -> String {
        self.0.readout()
    }

    /// Lets the last key up, and stops any program between two steps.
    pub fn rest(&mut self) {
        self.0.apply(Input::Release);
        if self.0.is_running() {
            self.0.interrupt();
        }
    }

    /// What the display shows of X, as JSON.
    pub fn value(&self) -> String {
        json(&ValueView::shown(&self.0))
    }

    /// The stack, LAST X, the named and the numbered registers, and the matrices, as JSON.
    pub fn values(&self) -> String {
        let it = self.0.inspect();
        let groups = [&it.stack, it.last_x.as_slice(), &it.named, &it.registers, &it.matrices];
        json(&groups.map(ValueView::named))
    }

    /// The flags and modes among other things, as JSON.
    pub fn inspect(&self) -> String {
        json(&self.0.inspect())
    }

    /// Loads a listing or a card, and gives its warnings as JSON.
    #[wasm_bindgen(js_name = loadProgram)]
    pub fn load_program(&mut self, text: &str) -> Result<String, Failure> {
        Ok(json(&self.0.load_program(text)?))
    }

    /// The name of each step, as JSON.
    pub fn program(&self) -> String {
        json(&self.0.program().into_iter().map(|line| line.step.name).collect::<Vec<_>>())
    }

    pub fn listing(&self) -> String {
        self.0.listing(ListingFormat::Lastx)
    }

    pub fn schedule(&self) -> Result<String, Failure> {
        Ok(json(&self.0.schedule()?))
    }
}
