//! Keys on their way into a [`Machine`]: one line in slices, or a template for row after row.

use lastx_core::{KeyString, Progress, Template};
use wasm_bindgen::prelude::*;

use super::calculator::Machine;
use super::failure::Failure;
use super::value::ValueView;
use crate::json;

/// The most steps between two chances to give up.
const SLICE: u64 = 4_096;

#[wasm_bindgen]
pub struct Keys {
    words: KeyString,
    text: String,
    steps_left: u64,
}

#[wasm_bindgen]
impl Keys {
    #[wasm_bindgen(constructor)]
    pub fn new(machine: &Machine, text: String, max_steps: u64) -> Result<Self, Failure> {
        let keys = KeyString::parse(machine.0.model(), &text);
        Ok(Self {
            words: keys.map_err(|it| Failure::in_keys(it, &text))?,
            text,
            steps_left: max_steps,
        })
    }

    /// Presses a word, or runs a slice of a program. False once nothing is left to do.
    pub fn advance(&mut self, machine: &mut Machine) -> Result<bool, Failure> {
        if self.steps_left == 0 && machine.0.is_running() {
            return Err(Failure::step_limit());
        }
        let progress = self.words.advance(&mut machine.0, self.steps_left.min(SLICE));
        Ok(match progress.map_err(|it| Failure::in_keys(it, &self.text))? {
            Progress::Ran(run) => {
                self.steps_left = self.steps_left.saturating_sub(run.effort());
                true
            }
            Progress::Glimpse => !self.words.is_finished(),
            progress => progress != Progress::Done,
        })
    }
}

#[wasm_bindgen]
pub struct Rows(Template);

#[wasm_bindgen]
impl Rows {
    #[wasm_bindgen(constructor)]
    pub fn new(machine: &Machine, text: &str) -> Result<Self, Failure> {
        Template::parse(machine.0.model(), text).map(Self).map_err(|it| Failure::in_keys(it, text))
    }

    pub fn names(&self) -> Vec<String> {
        self.0.names().to_vec()
    }

    /// The result of one row on a copy of `start`, as JSON.
    pub fn row(
        &mut self,
        start: &Machine,
        cells: Vec<String>,
        max_steps: u64,
    ) -> Result<String, Failure> {
        let mut calculator = start.0.clone();
        let cells: Vec<_> = cells.iter().map(String::as_str).collect();
        self.0.press(&mut calculator, &cells, &mut |steps| max_steps.saturating_sub(steps))?;
        Ok(json(&ValueView::shown(&calculator)))
    }
}
