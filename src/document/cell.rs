//! The cells and rows of a table.

use super::formula::{Atom, Formula};
use super::text::Text;
use crate::algebra::{Integer, Rational};

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Mark {
    #[default]
    Plain,
    /// The entry that ends a row or fails a test.
    Failed,
    /// A root, a bound, or a candidate that passes.
    Found,
    /// For the student to fill in.
    Blank,
}

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub(crate) text: Text,
    pub(crate) mark: Mark,
    pub(crate) rule_left: bool,
    pub(crate) rule_above: bool,
    /// The stage at which the cell is written, in a table that fills step by step. A cell of stage
    /// 0 is there from the start.
    pub(crate) stage: usize,
}

impl Cell {
    pub(crate) fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    pub(crate) fn marked_if(self, condition: bool, mark: Mark) -> Self {
        if condition { self.marked(mark) } else { self }
    }

    /// Stands for columns that are left out.
    pub(crate) fn dots() -> Self {
        Formula::of(Atom::Symbol('⋯')).into()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.0.is_empty() && self.mark == Mark::Plain
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

impl From<Formula> for Cell {
    fn from(formula: Formula) -> Self {
        Text::from(formula).into()
    }
}

impl From<&Rational> for Cell {
    fn from(value: &Rational) -> Self {
        Formula::slashed(value).into()
    }
}

impl From<&Integer> for Cell {
    fn from(value: &Integer) -> Self {
        Formula::from(value).into()
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Formula::from(count).into()
    }
}

/// A list of cells from anything that converts to one.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($crate::document::Cell::from($cell)),*] };
}

pub(crate) use cells;

#[derive(Clone, Default)]
pub(crate) struct Row {
    pub(crate) cells: Vec<Cell>,
    /// Whether a light rule runs across the table above this row.
    pub(crate) divided: bool,
    /// Whether a long table in a narrow column may be cut above this row.
    pub(crate) starts_run: bool,
}

impl Row {
    /// Stands for rows that are left out.
    pub(crate) fn dots() -> Self {
        Self {
            cells: vec![Formula::of(Atom::Symbol('⋮')).into()],
            ..Self::default()
        }
    }
}
