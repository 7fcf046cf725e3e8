//! Rational quadratic factors. x² + px + q divides f exactly when both coefficients of the
//! remainder vanish. That is two equations in p and q. Their resultant in q leaves one equation in
//! p, and each of its rational roots goes back into both to find q.

use crate::Error;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::resultant;
use crate::algebra::lifting::rational_roots;
use crate::algebra::{BiPoly, RatPoly, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Given;
use crate::trace::{QuadraticFactors, QuadraticPair, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(quadratic_factors(&given.polynomial)))
}

/// Finds every rational p and q for which x² + px + q divides f, each with the other factor.
fn quadratic_factors(f: &RatPoly) -> QuadraticFactors {
    let (p, q) = (BiPoly::constant(RatPoly::of(&[1, 0])), BiPoly::of(&[1, 0]));
    // The remainder Ax + B is found by Horner's rule, with x² replaced by −px − q.
    let conditions = f
        .coefficients()
        .fold([BiPoly::of(&[]), BiPoly::of(&[])], |[a, b], term| {
            [
                &b - &(&a * &p),
                &BiPoly::constant(RatPoly::constant(term.clone())) - &(&a * &q),
            ]
        });
    let eliminant = resultant(&conditions[0], &conditions[1]).monic();
    let values = rational_roots(&eliminant.cleared());
    let mut pairs = Vec::new();
    for p in &values {
        for q in rational_roots(
            &monic_gcd(&conditions[0].at_inner(p), &conditions[1].at_inner(p)).cleared(),
        ) {
            let cofactor = f
                .divide_exactly(&RatPoly::from_descending([1.into(), p.clone(), q.clone()]))
                .expect("both conditions hold");
            pairs.push(QuadraticPair {
                p: p.clone(),
                q,
                cofactor,
            });
        }
    }
    QuadraticFactors {
        conditions,
        eliminant,
        values,
        pairs,
    }
}
