//! The keys of one row.

use lastx_core::{Calculator, KeyString, Template};

use super::conventions::{Content, Conventions};
use super::quoted;
use super::rows::{Header, Row};
use crate::calculate::press::Presser;
use crate::failure::{Failure, Status};

/// Each thread has one of its own.
#[derive(Clone)]
pub(super) struct Computer<'a> {
    /// What comes of the keys before the first cell, which are the same for every row.
    start: Result<Calculator, String>,
    presser: Presser,
    template: Template,
    pub(super) header: &'a Header,
    conventions: &'a Conventions<'a>,
    /// The keys of the cell in hand.
    cell: KeyString,
    /// Whether the model has binary words, whatever mode it is in.
    has_bases: bool,
}

impl<'a> Computer<'a> {
    pub(super) fn new(
        mut start: Calculator,
        presser: Presser,
        mut template: Template,
        header: &'a Header,
        conventions: &'a Conventions<'a>,
    ) -> Self {
        let has_bases = Calculator::new(start.model()).inspect().word.is_some();
        let opening = press(presser, &mut start, &mut template.parts_mut()[0]);
        Self {
            start: opening.map(|()| start).map_err(|failure| failure.message),
            presser,
            template,
            header,
            conventions,
            cell: KeyString::number(""),
            has_bases,
        }
    }

    /// The calculator after the keys of a row, or what went wrong.
    pub(super) fn row(&mut self, row: &Row) -> Result<Calculator, String> {
        if !self.header.fits(row) {
            let (cells, columns) = (row.cells.len(), self.header.names.len());
            return Err(format!("the row has {cells} cells, and the header has {columns}"));
        }
        let mut calculator = self.start.clone()?;
        for (place, &column) in self.header.used.iter().enumerate() {
            self.enter(&mut calculator, place, row.cell(column))
                .map_err(|why| self.header.about(column, &why))?;
            press(self.presser, &mut calculator, &mut self.template.parts_mut()[place + 1])
                .map_err(|failure| failure.message)?;
        }
        Ok(calculator)
    }

    /// Keys the value of a cell.
    fn enter(
        &mut self,
        calculator: &mut Calculator,
        place: usize,
        cell: &str,
    ) -> Result<(), String> {
        if let Some(number) = self.conventions.plain(place, cell) {
            return self.number(calculator, number).map_err(|failure| failure.message);
        }
        let about = |why: &str| format!("{} {why}", quoted(cell));
        let outcome = match self.conventions.value(place, cell).map_err(about)? {
            _ if cell.is_empty() => return Err("the cell is empty".into()),
            // To a calculator in a base, `1E5` and `FF` are digits.
            _ if is_digits_of_a_base(cell) && self.has_words(calculator) => {
                self.number(calculator, cell)
            }
            // Only the calculator knows whether it takes more than ten digits.
            Some(Content::Number(number)) => {
                self.number(calculator, &number.to_string()).or_else(|failure| {
                    let rounded = number.rounded().filter(|_| {
                        failure.status == Status::BadInput && !self.has_words(calculator)
                    });
                    self.number(calculator, &rounded.ok_or(failure)?.to_string())
                })
            }
            Some(Content::Date(date)) => {
                let lacks = || {
                    about(&format!(
                        "is a date, and the {} has no calendar",
                        calculator.model().title
                    ))
                };
                let order = calculator.date_order().ok_or_else(lacks)?;
                self.number(calculator, &date.keyed(order))
            }
            None => return Err(about("is neither a number nor a date")),
        };
        outcome.map_err(|failure| failure.message)
    }

    fn number(&mut self, calculator: &mut Calculator, text: &str) -> Result<(), Failure> {
        if calculator.key_number_at_once(text) {
            return Ok(());
        }
        self.cell.set_number(text);
        press(self.presser, calculator, &mut self.cell)
    }

    fn has_words(&self, calculator: &Calculator) -> bool {
        self.has_bases && calculator.inspect().word.is_some()
    }
}

fn press(
    presser: Presser,
    calculator: &mut Calculator,
    keys: &mut KeyString,
) -> Result<(), Failure> {
    keys.rewind();
    presser.press(calculator, keys, "", &mut |_| Ok(()))
}

/// Whether a cell is letters and digits that only a base above ten, or a mark such as `0x`, explains.
fn is_digits_of_a_base(cell: &str) -> bool {
    let digits = cell.strip_prefix('-').unwrap_or(cell);
    digits.len() <= 80
        && digits.contains(|c: char| c.is_ascii_alphabetic())
        && digits.chars().all(|c| c.is_ascii_hexdigit() || "xXoO_".contains(c))
}
