//! Binomial equations. The roots of xⁿ = A are one of them times the n-th roots of unity.
//!
//! The fraction 1/n of a turn is also split into one fraction for each prime power of n, by the
//! Chinese remainder theorem. That builds the roots of unity of order n from those of smaller
//! orders.

use crate::Error;
use crate::algebra::cyclotomic::{prime_powers, totient};
use crate::algebra::forms::is_binomial;
use crate::algebra::{IntPoly, Rational};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::wrong_form;
use crate::trace::operands::Given;
use crate::trace::{Binomial, Trace, UnitRoot};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    let primitive = given.polynomial.primitive();
    let refusal = || wrong_form("binomial: it is not of the form ax^n + b", &primitive);
    Ok(given.traced(binomial(&primitive).ok_or_else(refusal)?))
}

/// Solves axⁿ + b = 0 as xⁿ = A, with the angle of each root and the order of its root of unity.
/// `None` if the polynomial is not of that form.
pub(crate) fn binomial(polynomial: &IntPoly) -> Option<Binomial> {
    if !is_binomial(polynomial) {
        return None;
    }
    let n = polynomial.degree();
    let value = Rational::new(-polynomial.coefficient(0), polynomial.leader());
    let fraction =
        |top: usize, bottom: usize| Rational::from_count(top) / Rational::from_count(bottom);
    let turn = |(prime, exponent): (usize, usize)| {
        let power = prime.pow(exponent as u32);
        Some(fraction(
            (1..power).find(|share| share * (n / power) % power == 1)?,
            power,
        ))
    };
    let row = |k: usize| UnitRoot {
        angle: fraction(2 * k + usize::from(value.sign() < 0), n),
        order: (1..=n)
            .find(|order| (order * k).is_multiple_of(n))
            .unwrap_or(n),
    };
    Some(Binomial {
        polynomial: polynomial.clone(),
        turns: prime_powers(n)
            .into_iter()
            .map(turn)
            .collect::<Option<_>>()?,
        primitive_count: totient(n),
        rows: (0..n).map(row).collect(),
        value,
    })
}
