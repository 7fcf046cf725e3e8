//! A resultant, by Euclid's algorithm and not by the determinant.

use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::{determinant, sylvester};
use crate::algebra::{RatPoly, Rational, Ring};
use crate::trace::{Resultant, Trace};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Resultant, trace: &Trace) -> Check {
    // Without a second polynomial, the method is that of the discriminant.
    let (f, with_discriminant) = (&trace.coefficients, trace.second.is_none());
    let g = &trace.second.clone().unwrap_or_else(|| f.derivative());
    same("the matrix", &step.matrix, &sylvester(f, g, 0))?;
    same("the gcd", &step.gcd, &monic_gcd(f, g))?;
    let value = euclidean_resultant(f, g);
    let later = (1..=step.gcd.degree()).map(|k| determinant(sylvester(f, g, k)));
    same(
        "the subresultants",
        &step.subresultants,
        &[value.clone()].into_iter().chain(later).collect(),
    )?;
    same(
        "the discriminant",
        &step.discriminant,
        &with_discriminant.then(|| (value / f.leader()).alternate(f.degree() / 2)),
    )
}

/// The resultant by Euclid's algorithm, with no determinant.
fn euclidean_resultant(f: &RatPoly, g: &RatPoly) -> Rational {
    match f.divide(g) {
        _ if g.degree() == 0 => g.leader().pow(f.degree()),
        Some((_, remainder)) if !remainder.is_zero() => {
            (g.leader().pow(f.degree() - remainder.degree()) * euclidean_resultant(g, &remainder))
                .alternate(f.degree() * g.degree())
        }
        _ => 0.into(),
    }
}
