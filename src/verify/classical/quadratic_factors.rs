//! The conditions on p and q, by division, and that each factor multiplies back.

use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::resultant;
use crate::algebra::lifting::rational_roots;
use crate::algebra::{BiPoly, Polynomial, RatPoly, Rational};
use crate::trace::{QuadraticFactors, Trace};
use crate::verify::check::{Check, same};

/// Finds the two conditions again by dividing f by x² + px + q, and from them every rational pair
/// p, q. Each factor times its cofactor must give f.
pub(crate) fn check(step: &QuadraticFactors, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    let trial = Polynomial::from_descending([
        BiPoly::of(&[1]),
        BiPoly::constant(RatPoly::of(&[1, 0])),
        BiPoly::of(&[1, 0]),
    ]);
    let (_, remainder) = f
        .map(|term| BiPoly::constant(RatPoly::constant(term.clone())))
        .divide(&trial)
        .ok_or("the division failed")?;
    same(
        "the conditions",
        &step.conditions,
        &[remainder.coefficient(1), remainder.coefficient(0)],
    )?;
    same(
        "the eliminant",
        &step.eliminant,
        &resultant(&step.conditions[0], &step.conditions[1]).monic(),
    )?;
    same(
        "the rational values of p",
        &step.values,
        &rational_roots(&step.eliminant.cleared()),
    )?;
    let partners = |p: &Rational| {
        rational_roots(
            &monic_gcd(
                &step.conditions[0].at_inner(p),
                &step.conditions[1].at_inner(p),
            )
            .cleared(),
        )
    };
    let pairs: Vec<_> = step
        .values
        .iter()
        .flat_map(|p| partners(p).into_iter().map(move |q| (p, q)))
        .collect();
    same(
        "the pairs",
        &step
            .pairs
            .iter()
            .map(|pair| (&pair.p, pair.q.clone()))
            .collect(),
        &pairs,
    )?;
    step.pairs.iter().try_for_each(|pair| {
        same(
            "a factor times its cofactor",
            &(&RatPoly::from_descending([1.into(), pair.p.clone(), pair.q.clone()])
                * &pair.cofactor),
            f,
        )
    })
}
