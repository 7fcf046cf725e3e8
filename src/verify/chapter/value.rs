//! A value, by its division and by its terms.

use crate::algebra::{IntPoly, RatPoly, Rational, Ring};
use crate::trace::{Evaluation, FinalAnswer, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::classical::divide;

/// Checks the division and each term, and gives the sum of the terms as the answer.
pub(crate) fn check(step: &Evaluation, trace: &Trace) -> Check<FinalAnswer> {
    let polynomial = &trace.coefficients;
    ensure!(polynomial.degree() > 0, "the polynomial is a constant");
    divide::check_on(
        &step.division,
        polynomial,
        &IntPoly::with_root(&step.at).to_rational().monic(),
    )?;
    let monomials = polynomial
        .ascending()
        .iter()
        .enumerate()
        .rev()
        .map(|(power, term)| RatPoly::monomial(term.clone(), power));
    let terms: Vec<Rational> = monomials
        .filter(|term| !term.is_zero())
        .map(|term| term.value_at(&step.at))
        .collect();
    same("the values of the terms", &step.terms, &terms)?;
    let value = terms.into_iter().sum();
    same("the value", &step.value, &value)?;
    Ok(answer::number(value))
}
