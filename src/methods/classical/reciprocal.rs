//! Reciprocal equations, whose coefficients read the same backwards.
//!
//! Without its roots ±1, such a polynomial has an even degree 2m. Divided by xᵐ, it is a sum of
//! terms Tₖ = xᵏ + x⁻ᵏ. Each of those is a polynomial in z = x + 1/x, as Tₖ₊₁ = z·Tₖ − Tₖ₋₁, so the
//! degree is halved.

use crate::Error;
use crate::algebra::forms::is_reciprocal;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::wrong_form;
use crate::trace::operands::Given;
use crate::trace::{Factor, Reciprocal, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    let primitive = given.polynomial.primitive();
    let refusal = || {
        wrong_form(
            "reciprocal: its coefficients do not read the same backwards",
            &primitive,
        )
    };
    Ok(given.traced(reciprocal(&primitive).ok_or_else(refusal)?))
}

/// Takes out the roots ±1, writes the rest as an equation in z = x + 1/x, and solves its linear and
/// quadratic factors. `None` if the polynomial is not reciprocal.
pub(crate) fn reciprocal(polynomial: &IntPoly) -> Option<Reciprocal> {
    if !is_reciprocal(polynomial) {
        return None;
    }
    let (mut palindrome, mut removed) = (polynomial.clone(), Vec::new());
    for root in [1, -1].map(Rational::from) {
        while let Some(quotient) = palindrome.cofactor(&IntPoly::with_root(&root)) {
            palindrome = quotient;
            removed.push(root.clone());
        }
    }
    let half = palindrome.degree() / 2;
    let z = IntPoly::of(&[1, 0]);
    let mut substitutions = Vec::new();
    let mut reduced = IntPoly::constant(palindrome.coefficient(half));
    let (mut before, mut last) = (IntPoly::of(&[2]), z.clone());
    for term in &palindrome.ascending()[half + 1..] {
        reduced += &last.scaled(term);
        let next = &(&z * &last) - &before;
        substitutions.push(last.clone());
        (before, last) = (last, next);
    }
    let (mut values, mut unsolved) = (Vec::new(), IntPoly::of(&[1]));
    for factor in Factor::all_of(&reduced) {
        match factor.coefficients.ascending() {
            [constant, leader] => values.push(Rational::new(-constant, leader.clone()).into()),
            [_, _, _] => values.extend(Surd::quadratic_roots(&factor.coefficients)),
            _ => unsolved = &unsolved * &factor.coefficients,
        }
    }
    Some(Reciprocal {
        polynomial: polynomial.clone(),
        removed,
        palindrome,
        substitutions,
        reduced,
        values,
        unsolved,
    })
}
