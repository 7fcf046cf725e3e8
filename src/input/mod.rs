//! Typed text and problem files to polynomials, with positions for errors.

mod decode;
mod error;
mod evaluate;
mod expression;
mod files;
mod lexer;
mod list;
mod numbers;
mod toml_text;

pub(crate) use decode::{decode, read_bytes, read_text};
pub use error::InputError;
pub(crate) use evaluate::within_limits;
pub(crate) use files::parse_labelled;
pub use files::{FileKind, ProblemSet, read_names};
pub(crate) use toml_text::TomlText;

use crate::algebra::{BiPoly, Polynomial, Rational};
use error::Fault;
use evaluate::{Evaluator, STRIDE};
use lexer::{Kind, Line};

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

/// Reads an expression, an equation or a list of coefficients.
///
/// ```
/// let problem = rootsheet::parse("t(t − 2) = 8")?;
/// assert_eq!(problem.variable(), 't');
/// assert_eq!(problem.polynomial().degree(), 2);
///
/// let error = rootsheet::parse("x^2 + 1/x").unwrap_err();
/// assert_eq!(error.column(), Some(9));
/// # Ok::<(), rootsheet::InputError>(())
/// ```
pub fn parse(text: &str) -> Result<Problem, InputError> {
    let (variable, polynomial) = parse_operand(text)?;
    into_problem(variable, polynomial).map_err(|fault| fault.in_text(text))
}

fn into_problem(
    variable: Option<char>,
    polynomial: Polynomial<Rational>,
) -> Result<Problem, Fault> {
    match polynomial.ascending().len() {
        0 => Err(Fault::everywhere("zero-polynomial")),
        1 => Err(Fault::everywhere("constant")),
        _ => Ok(Problem {
            variable: variable.unwrap_or('x'),
            polynomial,
            label: None,
        }),
    }
}

/// Like [`parse`], but a constant is accepted. A list or a constant has no variable.
pub(crate) fn parse_operand(
    text: &str,
) -> Result<(Option<char>, Polynomial<Rational>), InputError> {
    let read = || {
        let mut line = Line::scan(text)?;
        if !line
            .tokens
            .iter()
            .any(|token| matches!(token.kind, Kind::Letter(_)))
        {
            return Ok((None, list::read(line)?));
        }
        line.join_decimal_commas()?;
        let variable = line.take_name().or(line.letters().first().copied());
        Ok((
            variable,
            Evaluator::new(&line, variable, None).equation(&line.tokens)?,
        ))
    };
    read().map_err(|fault: Fault| fault.in_text(text))
}

/// Reads two equations in the same two unknowns. The first in the alphabet is the outer one.
pub(crate) fn parse_system(texts: [&str; 2]) -> Result<([char; 2], [BiPoly; 2]), InputError> {
    let scan = |text| {
        Line::scan(text)
            .and_then(|mut line| line.join_decimal_commas().map(|()| line))
            .map_err(|fault| fault.in_text(text))
    };
    let lines = [scan(texts[0])?, scan(texts[1])?];
    let letters: std::collections::BTreeSet<char> = lines.iter().flat_map(Line::letters).collect();
    let [outer, inner] = letters.into_iter().collect::<Vec<_>>()[..] else {
        return Err(Fault::everywhere("two-unknowns").in_text(texts[0]));
    };
    let read = |index: usize| {
        let line = &lines[index];
        let flat = Evaluator::new(line, Some(inner), Some(outer))
            .equation(&line.tokens)
            .map_err(|fault| fault.in_text(texts[index]))?;
        Ok(BiPoly::from_ascending(
            flat.ascending()
                .chunks(STRIDE)
                .map(|terms| Polynomial::from_ascending(terms.to_vec()))
                .collect(),
        ))
    };
    Ok(([outer, inner], [read(0)?, read(1)?]))
}
