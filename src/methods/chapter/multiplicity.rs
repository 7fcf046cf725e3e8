//! A number has the multiplicity m if x − a divides the polynomial m times, and no more.

use crate::Error;
use crate::algebra::{Equation, Expression, Rational, Ring};
use crate::input::ExplainOptions;
use crate::methods::operands::{class_division, points, subject, traced};
use crate::trace::{Factored, Multiplicity, Topic, Trace};

pub(crate) fn multiplicity(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let (problem, [at]) = (subject(Topic::Multiplicity, text)?, points(options)?);
    let typed = problem
        .as_typed()
        .filter(|typed| typed.right == Expression::Number(0.into()));
    let mut step = Multiplicity {
        at: at.clone(),
        divisions: Vec::new(),
        value: 0,
    };
    if let Some(value) = typed.as_ref().and_then(|typed| read_off(typed, at)) {
        return Ok(Trace {
            typed,
            ..traced(&problem, Multiplicity { value, ..step })
        });
    }
    let mut dividend = problem.polynomial.clone();
    while dividend.degree() > 0 && step.divisions.len() == step.value {
        let division = class_division(&dividend, at, options)?;
        step.value += usize::from(division.remainder.is_zero());
        dividend = division.quotient.clone();
        step.divisions.push(division);
    }
    Ok(traced(&problem, step))
}

/// `None` unless every typed factor that is 0 at the number is linear.
fn read_off(typed: &Equation, at: &Rational) -> Option<usize> {
    let factors = Factored::typed(typed)?.factors;
    let vanishing = factors
        .iter()
        .filter(|factor| factor.base.value_at(at) == 0);
    vanishing
        .map(|factor| (factor.base.degree() == 1).then_some(factor.exponent))
        .sum()
}
