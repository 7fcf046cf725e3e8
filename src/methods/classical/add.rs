//! Sums and differences, power by power.

use crate::algebra::RatPoly;
use crate::trace::Sum;

pub(crate) fn add(f: &RatPoly, g: &RatPoly) -> Sum {
    Sum { result: f + g }
}

pub(crate) fn subtract(f: &RatPoly, g: &RatPoly) -> Sum {
    Sum { result: f - g }
}
