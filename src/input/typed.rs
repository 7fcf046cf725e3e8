//! Typed text to polynomials.

use super::error::{Fault, InputError};
use super::evaluate::{Evaluator, STRIDE};
use super::lexer::{Kind, Line};
use super::list;
use super::problem::{Problem, into_problem};
use crate::algebra::{BiPoly, Polynomial, Rational};
use crate::resources::message::message;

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
        return Err(Fault::everywhere(message!("error-two-unknowns")).in_text(texts[0]));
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
