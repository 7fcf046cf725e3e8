//! A multiplicity, by the derivatives that are 0 at the number, and then its divisions.

use crate::algebra::{IntPoly, Rational};
use crate::trace::{Factored, FinalAnswer, Multiplicity, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::classical::divide;

/// Counts the derivatives that vanish, which gives the answer, and checks the chain of divisions.
pub(crate) fn check(step: &Multiplicity, trace: &Trace) -> Check<FinalAnswer> {
    let polynomial = &trace.coefficients;
    ensure!(polynomial.degree() > 0, "the polynomial is a constant");
    let vanishing = polynomial
        .derivatives()
        .into_iter()
        .take_while(|derivative| derivative.value_at(&step.at) == 0);
    let multiplicity = vanishing.count();
    same("the multiplicity", &step.value, &multiplicity)?;
    let is_read_off =
        step.divisions.is_empty() && trace.typed.as_ref().and_then(Factored::typed).is_some();
    let count = if is_read_off {
        0
    } else {
        polynomial.degree().min(step.value + 1)
    };
    same("the number of divisions", &step.divisions.len(), &count)?;
    let (mut dividend, divisor) = (
        polynomial,
        IntPoly::with_root(&step.at).to_rational().monic(),
    );
    for division in &step.divisions {
        divide::check_on(division, dividend, &divisor)?;
        dividend = &division.quotient;
    }
    Ok(answer::number(Rational::from_count(multiplicity)))
}
