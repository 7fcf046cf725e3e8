//! A product, and each of its partial products.

use crate::algebra::RatPoly;
use crate::trace::{Product, Trace};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Product, trace: &Trace) -> Check {
    let [f, g] = trace.polynomials();
    let partials: Vec<RatPoly> = (0..=g.degree())
        .map(|power| &RatPoly::monomial(g.coefficient(power), power) * f)
        .collect();
    same("the partial products", &step.partials, &partials)?;
    same("the product", &step.result, &(f * g))
}
