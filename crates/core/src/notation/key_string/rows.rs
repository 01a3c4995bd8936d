//! The same keys for each row of a table: `{years} 12* {rate} 12/ {amount} PV PMT`.

use std::ops::Range;

use super::{KeyError, KeyOptions, KeyString, KeyWarning, Problem};
use crate::{Calculator, Date, DateOrder, DecimalMark, Model, Numeral};

/// Keys with the names of columns among them, read once to be pressed for many rows.
///
/// ```
/// use lastx_core::{Calculator, Model, Template};
///
/// let start = Calculator::new(Model::named("12c").unwrap());
/// let mut template = Template::parse(start.model(), "{years} 12* {rate} 12/ {amount} PV PMT")?;
/// assert_eq!(template.names(), ["years", "rate", "amount"]);
///
/// let mut calculator = start.clone();
/// template.press(&mut calculator, &["30", "6.5", "300000"], &mut |_| u64::MAX)?;
/// assert_eq!(calculator.readout(), "-1,896.20");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Template {
    names: Vec<String>,
    parts: Vec<KeyString>,
    /// The keys of the cell in hand.
    cell: KeyString,
}

/// Why a row has no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{problem}", column.as_ref().map_or(String::new(), |it| format!("in column `{it}`, ")))]
#[non_exhaustive]
pub struct RowError {
    /// The column whose cell was being keyed, if one was.
    pub column: Option<String>,
    /// What went wrong.
    pub problem: Problem,
}

impl Template {
    /// Reads keys in which each name in braces stands for a number or a date.
    ///
    /// # Errors
    /// As for [`KeyString::around`], or if a brace is left open or braces are empty.
    pub fn parse(model: &'static Model, text: &str) -> Result<Self, KeyError> {
        let mut gaps: Vec<Range<usize>> = Vec::new();
        while let Some(braces) = next_braces(text, gaps.last().map_or(0, |gap| gap.end))? {
            gaps.push(braces);
        }
        Ok(Self {
            parts: KeyString::around(model, text, &gaps)?,
            cell: KeyString::number(""),
            names: gaps.iter().map(|gap| text[gap.start + 1..gap.end - 1].trim().into()).collect(),
        })
    }

    /// The same keys, to be pressed under some options.
    #[must_use]
    pub fn with_options(self, options: KeyOptions) -> Self {
        let parts = self.parts.into_iter().map(|part| part.with_options(options)).collect();
        Self { parts, ..self }
    }

    /// The name in each pair of braces, in order. One that is written twice comes twice.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The keys before each name, and those after the last, for whoever keys the cells themselves.
    pub fn parts_mut(&mut self) -> &mut [KeyString] {
        &mut self.parts
    }

    /// The first few places where a calculator will probably not be given what was meant.
    pub fn warnings(&self, calculator: &Calculator) -> Vec<KeyWarning> {
        self.parts.iter().flat_map(|part| part.warnings(calculator)).collect()
    }

    /// Presses the keys of one row, which has a cell for each of the [names](Self::names).
    ///
    /// A cell is a number with a decimal point, a date such as `2024-06-15`, or digits in the
    /// calculator's base, or `0xFF`. Digits that the keyboard cannot take are rounded off.
    /// `steps_left` limits programs, as in [`KeyString::press`].
    ///
    /// # Errors
    /// At a cell that cannot be keyed, at a calculator error, or if a program is interrupted.
    pub fn press(
        &mut self,
        calculator: &mut Calculator,
        cells: &[&str],
        steps_left: &mut dyn FnMut(u64) -> u64,
    ) -> Result<(), RowError> {
        for (place, keys) in self.parts.iter_mut().enumerate() {
            keys.press(calculator, steps_left)
                .map_err(|error| RowError { column: None, problem: error.problem })?;
            if let Some(name) = self.names.get(place) {
                let cell = cells.get(place).map_or("", |cell| cell.trim());
                enter(calculator, &mut self.cell, cell, steps_left)
                    .map_err(|problem| RowError { column: Some(name.clone()), problem })?;
            }
        }
        Ok(())
    }
}

fn enter(
    calculator: &mut Calculator,
    keys: &mut KeyString,
    cell: &str,
    steps_left: &mut dyn FnMut(u64) -> u64,
) -> Result<(), Problem> {
    let refusal = |reason| Problem::Unkeyable { word: cell.into(), reason };
    let has_words = calculator.model().hexadecimal
        && (cell.trim_start_matches('-').starts_with("0x") || calculator.inspect().word.is_some());
    if has_words {
        keys.set_number(cell);
    } else if let Some(number) = Numeral::plain(cell) {
        if calculator.key_number_at_once(number) {
            return Ok(());
        }
        keys.set_number(number);
    } else if let Some(number) = Numeral::read(cell, DecimalMark::Point) {
        keys.set_number(&number.rounded().unwrap_or(number).to_string());
    } else if let Some(date) = iso_date(cell) {
        let lacks = || refusal(format!("the {} has no calendar", calculator.model().title));
        keys.set_number(&date.keyed(calculator.date_order().ok_or_else(lacks)?));
    } else {
        return Err(refusal("it is neither a number nor a date such as 2024-06-15".into()));
    }
    keys.press(calculator, steps_left).map_err(|error| error.problem)
}

/// Only a date that begins with its year has one reading.
fn iso_date(cell: &str) -> Option<Date> {
    let date = Date::read(cell, DateOrder::MonthFirst)?;
    (date.has_century() && cell.starts_with(&date.year.to_string())).then_some(date)
}

fn next_braces(text: &str, start: usize) -> Result<Option<Range<usize>>, KeyError> {
    let Some(open) = text[start..].find('{').map(|at| start + at) else { return Ok(None) };
    let close = text[open..].find('}').map(|at| open + at + 1);
    let refusal = |reason| KeyError {
        span: open..close.unwrap_or(text.len()),
        problem: Problem::Braces(reason),
    };
    let close = close.ok_or_else(|| refusal("this brace is not closed"))?;
    if text[open + 1..close - 1].trim().is_empty() {
        return Err(refusal("these braces name no column"));
    }
    Ok(Some(open..close))
}
