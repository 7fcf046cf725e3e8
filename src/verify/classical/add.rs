//! A sum or a difference, by undoing it.

use crate::algebra::RatPoly;
use crate::trace::Sum;
use crate::verify::check::{Check, same};

pub(crate) fn sum(step: &Sum, f: &RatPoly, g: &RatPoly) -> Check {
    same("the sum less the second", &(&step.result - g), f)
}

pub(crate) fn difference(step: &Sum, f: &RatPoly, g: &RatPoly) -> Check {
    same("the difference plus the second", &(&step.result + g), f)
}
