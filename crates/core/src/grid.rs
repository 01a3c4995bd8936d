//! Matrices as grids to fill in.

use serde::Serialize;

use crate::{Calculator, Cell};

/// One of a calculator's matrices, which an [`Edit`](crate::Edit) changes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Grid {
    /// Its letter.
    pub name: &'static str,
    /// Its rows from the top, with elements named as `A 1,2`. An empty matrix has none.
    pub rows: Vec<Vec<Cell>>,
    /// Whether it takes the results of matrix operations.
    pub is_result: bool,
    /// Whether the elements are the LU decomposition of the matrix that it stands for. An edit
    /// makes it the ordinary matrix of the elements that are seen.
    pub is_lu_form: bool,
}

impl Calculator {
    /// Every matrix that the model has, empty or not.
    ///
    /// ```
    /// use lastx_core::{Calculator, Edit, Model, Session};
    ///
    /// let mut session = Session::new(Calculator::new(Model::named("15c").unwrap()));
    /// session.edit(&Edit::Matrix("B".into(), "[1 2; 3 4.5]".into()))?;
    /// assert_eq!(session.calculator().grids()[1].rows[1][1].shown, "4.5000");
    /// # Ok::<(), lastx_core::EditError>(())
    /// ```
    pub fn grids(&self) -> Vec<Grid> {
        self.machine.matrices().map_or_default(|it| it.grids(self.decimal_mark()))
    }
}
