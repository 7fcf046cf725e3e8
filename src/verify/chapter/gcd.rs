//! A greatest common divisor, found again modulo primes, and then its working.

use crate::algebra::gcd::gcd;
use crate::algebra::{Integer, RatPoly, Rational};
use crate::trace::{FinalAnswer, Gcd, Scheme, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::classical::divide;
use crate::verify::nested::check_nested;

/// Finds the divisor again, which gives the answer, and checks the two factorisations or Euclid's
/// divisions.
pub(crate) fn check(step: &Gcd, trace: &Trace) -> Check<FinalAnswer> {
    let (f, g) = (
        &trace.coefficients,
        trace
            .second
            .as_ref()
            .ok_or("the second polynomial is missing")?,
    );
    ensure!(
        f.degree() > 0 && g.degree() > 0,
        "a polynomial is a constant"
    );
    let (one, other) = (f.primitive(), g.primitive());
    let common = gcd(&one, &other);
    same("the greatest common divisor", &step.gcd, &common)?;
    same(
        "the product of divisor and multiple",
        &(&step.gcd * &step.lcm),
        &(&one * &other),
    )?;
    let common = common.scaled(&numerical_divisor(step, f, g)?);
    if let ([first, second], []) = (&step.factored[..], &step.divisions[..]) {
        check_nested(first, f)?;
        check_nested(second, g)?;
        return Ok(answer::polynomial(common.to_rational()));
    }
    let operands = step.operands(f, g);
    ensure!(
        step.factored.is_empty() && operands.len() == step.divisions.len(),
        "the divisions do not end at the remainder 0"
    );
    for (division, [dividend, divisor]) in step.divisions.iter().zip(&operands) {
        same("the scheme", &division.scheme, &Scheme::Long)?;
        divide::check_on(division, dividend, divisor)?;
    }
    Ok(answer::polynomial(common.to_rational()))
}

/// Checks the numerical factors, if the step counts them, and gives the divisor's. It divides every
/// coefficient, and times the multiple's it is the number that divides all of the product.
fn numerical_divisor(step: &Gcd, f: &RatPoly, g: &RatPoly) -> Check<Integer> {
    let Some([divisor, multiple]) = &step.numbers else {
        return Ok(1.into());
    };
    let terms = || f.coefficients().chain(g.coefficients());
    ensure!(
        terms().all(Rational::is_integer),
        "a coefficient is a fraction"
    );
    let common = |all: Integer, term: &Rational| all.gcd(&term.numerator());
    same(
        "the numerical divisor",
        divisor,
        &terms().fold(0.into(), common),
    )?;
    same(
        "the numerical multiple",
        &(divisor * multiple),
        &(f * g).coefficients().fold(0.into(), common),
    )?;
    Ok(divisor.clone())
}
