//! A factor with no rational root may still be a product of quadratics, which give exact roots.

use crate::algebra::IntPoly;
use crate::trace::{Factor, Factored, NoRationalRoot};

pub(crate) fn no_rational_root(polynomial: IntPoly) -> NoRationalRoot {
    let factors = Factor::all_of(&polynomial).into_iter();
    let product = Factored::new(
        factors.map(|factor| (factor.coefficients.to_rational(), factor.multiplicity)),
    );
    NoRationalRoot {
        polynomial,
        product,
    }
}
