//! A product, and each of its partial products.

use crate::algebra::RatPoly;
use crate::trace::Product;
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Product, f: &RatPoly, g: &RatPoly) -> Check {
    let partials: Vec<RatPoly> = (0..=g.degree())
        .map(|power| &RatPoly::monomial(g.coefficient(power), power) * f)
        .collect();
    same("the partial products", &step.partials, &partials)?;
    same("the product", &step.result, &(f * g))
}
