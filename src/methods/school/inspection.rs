//! Factors a quadratic by inspection. If m + n = b and mn = ac, then ax² + bx + c is
//! (ax + m)(ax + n)/a.

use crate::algebra::{IntPoly, Rational, Surd};
use crate::trace::{Factored, Inspection};

/// Nobody finds the factors of a larger ac at sight.
const MOST_PRODUCT: i64 = 9999;

/// The numbers m and n of a primitive quadratic, and its two factors. `None` unless it has rational
/// roots and ac is small enough to factor at sight.
pub(crate) fn inspection(polynomial: &IntPoly) -> Option<Inspection> {
    let leader = polynomial.leader();
    if (&leader * polynomial.coefficient(0)).abs() > MOST_PRODUCT {
        return None;
    }
    let [low, high] = Surd::quadratic_roots(polynomial);
    let roots = [low.to_rational()?, high.to_rational()?];
    Some(Inspection {
        polynomial: polynomial.clone(),
        numbers: roots.map(|root| (-root * Rational::from(&leader)).numerator()),
        product: Factored::of(&roots.map(IntPoly::with_root)),
    })
}
