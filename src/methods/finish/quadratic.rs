//! The quadratic formula, with the surd simplified.

use crate::algebra::IntPoly;
use crate::trace::Quadratic;

pub(crate) fn quadratic(polynomial: IntPoly) -> Quadratic {
    Quadratic::of(polynomial)
}
