//! That the constant, the power of x and the normalised polynomial multiply back to the input.

use crate::algebra::RatPoly;
use crate::trace::Normalise;
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(normalised: &Normalise, input: &RatPoly) -> Check {
    let (zeros, rest) = input.without_zero_roots();
    same(
        "the multiplicity of 0",
        &normalised.zero_multiplicity,
        &zeros,
    )?;
    ensure!(
        normalised.polynomial == normalised.polynomial.primitive(),
        "the polynomial needs coprime coefficients and a positive leader"
    );
    same(
        "the constant times the polynomial",
        &normalised
            .polynomial
            .to_rational()
            .scaled(&normalised.constant),
        &rest,
    )
}
