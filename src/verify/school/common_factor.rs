//! That nothing but a common factor was taken out, and all of it.

use crate::algebra::RatPoly;
use crate::trace::CommonFactor;
use crate::verify::check::{Check, ensure};

pub(crate) fn check(step: &CommonFactor) -> Check {
    let (_, rest) = step.polynomial.primitive().without_zero_roots();
    let is_expected = |base: &RatPoly| *base == RatPoly::of(&[1, 0]) || *base == rest.to_rational();
    ensure!(
        step.product.bases().all(is_expected),
        "this is not the common factor"
    );
    Ok(())
}
