//! A calculator, behind `lastx.Calculator`.

use std::path::PathBuf;

use lastx_core::{Calculator, Input, KeyString, KeyWarning, Model, Register, decode_text};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::errors::{self, advised};
use crate::values::{self, Numbers, Object};
use crate::watch::Watch;

#[pyclass(module = "lastx._native", eq)]
#[derive(PartialEq)]
pub(crate) struct Machine(pub(crate) Calculator);

#[pymethods]
impl Machine {
    #[new]
    fn new(model: &str) -> PyResult<Self> {
        Ok(Self(Calculator::new(named(model)?)))
    }

    #[staticmethod]
    fn restore(py: Python, model: &str, state: &[u8]) -> PyResult<Self> {
        let refusal = |why: String| {
            errors::plain(py, "StateError", format!("the state cannot be used: {why}"))
        };
        let text = decode_text(state).map_err(|it| refusal(it.to_string()))?;
        let restored = Calculator::restore(named(model)?, &text);
        let mut calculator = restored.map_err(|it| refusal(it.to_string()))?;
        calculator.interrupt();
        Ok(Self(calculator))
    }

    fn save(&self) -> String {
        self.0.save()
    }

    fn write(&self, py: Python, path: PathBuf) -> PyResult<()> {
        let refusal = |why| errors::plain(py, "StateError", why);
        while !py.detach(|| lastx::save_state(&path, &self.0)).map_err(refusal)? {
            py.check_signals()?;
        }
        Ok(())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    fn model(&self) -> &'static str {
        self.0.model().name
    }

    /// Presses keys, once `warn` has been told of anything doubtful in them, and gives the display.
    fn keys(&mut self, text: &str, max_steps: Option<u64>, warn: Object) -> PyResult<String> {
        let py = warn.py();
        let refusal = |error| errors::keys(py, &error, text);
        let mut keys = KeyString::parse(self.0.model(), text).map_err(refusal)?;
        for doubt in doubts(keys.warnings(&self.0)) {
            warn.call1((doubt,))?;
        }
        let mut watch = Watch::new(max_steps);
        let outcome = py.detach(|| keys.press(&mut self.0, &mut |steps| watch.steps_left(steps)));
        watch.check()?;
        outcome.map_err(refusal)?;
        Ok(self.finish())
    }

    fn display(&self) -> String {
        self.0.readout()
    }

    fn value<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        values::value(py, &values::result(&self.0), Numbers::Decimals)
    }

    fn inspect<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let by_name = |registers: &[Register]| {
            let values = PyDict::new(py);
            for it in registers {
                values.set_item(&it.name, values::value(py, &it.content, Numbers::Decimals)?)?;
            }
            PyResult::Ok(values)
        };
        let (inspection, parts) = (self.0.inspect(), PyDict::new(py));
        parts.set_item("stack", by_name(&inspection.stack)?)?;
        parts.set_item("last_x", by_name(inspection.last_x.as_slice())?)?;
        parts
            .set_item("registers", by_name(&[inspection.named, inspection.registers].concat())?)?;
        parts.set_item("matrices", by_name(&inspection.matrices)?)?;
        let flags = inspection.flags.iter().map(|it| (it.name, it.set));
        parts.set_item("flags", flags.collect::<Vec<_>>())?;
        let modes = inspection.modes.iter().map(|it| (it.name, &it.value));
        parts.set_item("modes", modes.collect::<Vec<_>>())?;
        Ok(parts)
    }

    /// Loads a listing or a card, and gives the warnings about it.
    fn load_program(&mut self, py: Python, file: &[u8]) -> PyResult<Vec<String>> {
        let text = decode_text(file).map_err(|why| errors::plain(py, "ListingError", why))?;
        let remarks = self.0.load_program(&text).map_err(|it| errors::listing(py, &it))?;
        Ok(remarks.iter().map(|it| advised(it, it.suggestion.as_deref())).collect())
    }

    fn listing(&self) -> String {
        self.0.listing(lastx_core::ListingFormat::Lastx)
    }

    fn program(&self) -> Vec<String> {
        self.0.program().into_iter().map(|line| line.step.name).collect()
    }

    fn schedule(&self, py: Python) -> PyResult<Vec<[String; 4]>> {
        self.0.schedule().map(values::schedule).map_err(|it| errors::plain(py, "ScheduleError", it))
    }

    fn attach(&mut self, device: &str) -> PyResult<()> {
        let Model { peripherals, title, .. } = self.0.model();
        let found = peripherals.iter().find(|it| it.name() == device);
        let lacks = || PyValueError::new_err(format!("the {title} takes no device `{device}`"));
        self.0.attach(*found.ok_or_else(lacks)?, true);
        Ok(())
    }

    fn paper(&self) -> Vec<String> {
        self.0.paper()
    }

    fn plot(&self) -> Option<String> {
        self.0.plot()
    }
}

impl Machine {
    /// The display, after which a last key such as SHOW is let go.
    pub(crate) fn finish(&mut self) -> String {
        let readout = self.0.readout();
        self.0.apply(Input::Release);
        readout
    }
}

pub(crate) fn doubts(warnings: Vec<KeyWarning>) -> Vec<String> {
    warnings.iter().map(|it| advised(&it.message, Some(&it.advice))).collect()
}

fn named(name: &str) -> PyResult<&'static Model> {
    Model::named(name).ok_or_else(|| {
        let names: Vec<_> = Model::all().iter().map(|it| it.name).collect();
        PyValueError::new_err(format!("there is no model `{name}`; choose {}", names.join(", ")))
    })
}
