//! Keys over whole columns. Rows are computed in batches, while other threads have the interpreter.

use lastx_core::{Calculator, RowError, Value};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList, PyString};

use crate::errors;
use crate::machine::{Machine, doubts};
use crate::values::{self, Numbers, Object};
use crate::watch::Watch;

const BATCH: usize = 4_096;
/// How Python, `NumPy` and pandas print a value that is missing.
const MISSING: [&str; 6] = ["", "None", "nan", "NaN", "<NA>", "NaT"];

/// Keys with the names of columns among them.
#[pyclass(module = "lastx._native")]
pub(crate) struct Template(lastx_core::Template);

#[pymethods]
impl Template {
    #[new]
    fn new(py: Python, machine: &Machine, text: &str) -> PyResult<Self> {
        let parsed = lastx_core::Template::parse(machine.0.model(), text);
        parsed.map(Self).map_err(|error| errors::keys(py, &error, text))
    }

    fn names(&self) -> Vec<String> {
        self.0.names().to_vec()
    }

    fn warnings(&self, machine: &Machine) -> Vec<String> {
        doubts(self.0.warnings(&machine.0))
    }

    /// Presses the keys of one row on the calculator itself, and gives the display.
    fn press(
        &mut self,
        py: Python,
        machine: &mut Machine,
        cells: Vec<Object>,
        max_steps: Option<u64>,
    ) -> PyResult<String> {
        let has_bases = has_bases(&machine.0);
        let cells = cells.iter().map(|it| text(it, has_bases)).collect::<PyResult<Vec<_>>>()?;
        let cells: Vec<_> = cells.iter().map(String::as_str).collect();
        let mut watch = Watch::new(max_steps);
        let outcome =
            py.detach(|| self.0.press(&mut machine.0, &cells, &mut |it| watch.steps_left(it)));
        watch.check()?;
        outcome.map_err(|error| exception(py, &error, None))?;
        Ok(machine.finish())
    }

    /// Appends a result for each row of some columns of one length, as `Calculator.each` says.
    fn each<'py>(
        &mut self,
        start: &Machine,
        columns: Vec<Bound<'py, PyList>>,
        results: Bound<'py, PyList>,
        errors: &str,
        floats: bool,
        max_steps: Option<u64>,
    ) -> PyResult<()> {
        let (py, has_bases) = (results.py(), has_bases(&start.0));
        let numbers = if floats { Numbers::Floats } else { Numbers::Decimals };
        let rows = columns.first().map_or(0, PyListMethods::len);
        let mut watch = Watch::new(max_steps);
        for first in (0..rows).step_by(BATCH) {
            let mut cells = Vec::new();
            for row in first..rows.min(first + BATCH) {
                for column in &columns {
                    cells.push(text(&column.get_item(row)?, has_bases)?);
                }
            }
            let outcomes =
                py.detach(|| self.batch(&start.0, &cells, errors == "raise", &mut watch));
            watch.check()?;
            for (row, outcome) in (first..).zip(outcomes) {
                match (outcome, errors) {
                    (Ok(Some(value)), _) => results.append(values::value(py, &value, numbers)?),
                    (Ok(None), _) | (Err(_), "ignore") => results.append(py.None()),
                    (Err(error), "return") => results.append(exception(py, &error, Some(row))),
                    (Err(error), _) => Err(exception(py, &error, Some(row))),
                }?;
            }
        }
        Ok(())
    }
}

impl Template {
    /// The outcome of each row, which is nothing where a cell is missing.
    fn batch(
        &mut self,
        start: &Calculator,
        cells: &[String],
        stop_at_error: bool,
        watch: &mut Watch,
    ) -> Vec<Result<Option<Value>, RowError>> {
        let cells: Vec<_> = cells.iter().map(|cell| cell.trim()).collect();
        let (mut outcomes, mut calculator) = (Vec::new(), start.clone());
        for row in cells.chunks(self.0.names().len()) {
            if row.iter().any(|cell| MISSING.contains(cell)) {
                outcomes.push(Ok(None));
                continue;
            }
            calculator.clone_from(start);
            let outcome = self.0.press(&mut calculator, row, &mut |steps| watch.steps_left(steps));
            let is_last = stop_at_error && outcome.is_err() || !watch.is_quiet();
            outcomes.push(outcome.map(|()| Some(values::result(&calculator))));
            if is_last {
                break;
            }
        }
        outcomes
    }
}

/// Whether the model has binary words, whatever mode it is in now.
fn has_bases(calculator: &Calculator) -> bool {
    Calculator::new(calculator.model()).inspect().word.is_some()
}

/// A cell as it is keyed. A float has the fewest digits that tell it from every other.
fn text(cell: &Object, has_bases: bool) -> PyResult<String> {
    let text = if let Ok(float) = cell.cast_exact::<PyFloat>() {
        float.value().to_string()
    } else if let Some(whole) =
        cell.cast_exact::<PyInt>().ok().and_then(|it| it.extract::<i64>().ok())
    {
        whole.to_string()
    } else {
        cell.str()?.to_cow()?.into_owned()
    };
    // Only a string is digits of the present base. A number keeps its value in any.
    let is_number = has_bases && !cell.is_instance_of::<PyString>();
    let whole = is_number.then(|| whole_number(&text)).flatten().filter(|it| it.unsigned_abs() > 1);
    let marked = |it: i128| format!("{}{:#x}", if it < 0 { "-" } else { "" }, it.unsigned_abs());
    Ok(whole.map_or(text, marked))
}

fn whole_number(text: &str) -> Option<i128> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}

fn exception(py: Python, error: &RowError, row: Option<usize>) -> PyErr {
    let message = row.map_or_else(|| error.to_string(), |row| format!("row {row}: {error}"));
    let raised = errors::problem(py, &error.problem, message);
    let value = raised.value(py);
    let filled = value.setattr("row", row).and_then(|()| value.setattr("column", &error.column));
    filled.err().unwrap_or(raised)
}
