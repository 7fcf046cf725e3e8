//! Takes out the common factor, which also clears fractions and makes the leader positive.

use crate::algebra::{RatPoly, Rational};
use crate::trace::{CommonFactor, Factored};

/// The polynomial as a number times a power of x times the rest. `None` if there is nothing to take
/// out.
pub(crate) fn common_factor(polynomial: &RatPoly) -> Option<CommonFactor> {
    let (power, rest) = polynomial.primitive().without_zero_roots();
    let constant = polynomial.leader() / Rational::from(rest.leader());
    (power > 0 || constant != 1).then(|| CommonFactor {
        polynomial: polynomial.clone(),
        product: Factored::new([
            (RatPoly::constant(constant), 1),
            (RatPoly::of(&[1, 0]), power),
            (rest.to_rational(), 1),
        ]),
    })
}
