//! Recognises a special product. Its first and last terms are powers of a and b, so they tell what
//! a and b would have to be.

use clap::ValueEnum;

use crate::algebra::IntPoly;
use crate::trace::{Factored, Identity, SpecialProduct};

/// The first identity that fits the polynomial, with its a and b. The difference of squares is
/// tried first, so a difference of sixth powers is taken as one of squares.
pub(crate) fn special_product(polynomial: &IntPoly) -> Option<SpecialProduct> {
    Identity::value_variants().iter().find_map(|&identity| {
        let degree = identity.degree();
        let a = IntPoly::monomial(
            polynomial.leader().root(degree),
            polynomial.degree() / degree,
        );
        let b = polynomial.coefficient(0).root(degree);
        let factors = identity.factors(&a, &b);
        (IntPoly::product(&factors) == *polynomial).then(|| SpecialProduct {
            polynomial: polynomial.clone(),
            product: Factored::of(&factors),
            identity,
            a,
            b,
        })
    })
}
