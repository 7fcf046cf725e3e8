//! One equation to solve, however it was given.

use super::error::Fault;
use crate::algebra::{Polynomial, Rational};
use crate::resources::message::message;

/// The most problems that one run takes.
pub(crate) const MAX_PROBLEMS: usize = 100_000;

/// An equation P = 0 of degree 1 or more.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub(crate) variable: char,
    pub(crate) polynomial: Polynomial<Rational>,
    pub(crate) label: Option<String>,
}

impl Problem {
    /// The letter of the unknown.
    pub fn variable(&self) -> char {
        self.variable
    }

    /// The left side minus the right side.
    pub fn polynomial(&self) -> &Polynomial<Rational> {
        &self.polynomial
    }

    /// The name that the problem has in its file.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// Names the problem in reports.
    #[must_use]
    pub fn with_label(self, label: impl Into<String>) -> Self {
        Self {
            label: Some(label.into()),
            ..self
        }
    }
}

pub(super) fn into_problem(
    variable: Option<char>,
    polynomial: Polynomial<Rational>,
) -> Result<Problem, Fault> {
    match polynomial.ascending().len() {
        0 => Err(Fault::everywhere(message!("error-zero-polynomial"))),
        1 => Err(Fault::everywhere(message!("error-constant"))),
        _ => Ok(Problem {
            variable: variable.unwrap_or('x'),
            polynomial,
            label: None,
        }),
    }
}
