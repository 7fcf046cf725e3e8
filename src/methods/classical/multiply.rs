//! A product, as the sum of the first polynomial times each term of the second.

use crate::algebra::RatPoly;
use crate::trace::Product;

pub(crate) fn multiply(f: &RatPoly, g: &RatPoly) -> Product {
    let partials: Vec<RatPoly> = g
        .ascending()
        .iter()
        .enumerate()
        .map(|(power, term)| f * &RatPoly::monomial(term.clone(), power))
        .collect();
    Product {
        result: partials
            .iter()
            .fold(RatPoly::of(&[]), |sum, partial| &sum + partial),
        partials,
    }
}
