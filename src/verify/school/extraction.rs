//! That a factor is a multiple of xⁿ − value.

use crate::algebra::RatPoly;
use crate::trace::Extraction;
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Extraction) -> Check {
    same("the power", &step.power, &step.polynomial.degree())?;
    let binomial =
        &RatPoly::monomial(1.into(), step.power) - &RatPoly::constant(step.value.clone());
    same(
        "the factor over its leader",
        &binomial,
        &step.polynomial.to_rational().monic(),
    )
}
