//! The quadratic formula, for a factor that the route did not split.

use crate::algebra::IntPoly;
use crate::trace::{Quadratic, QuadraticFormula};

pub(crate) fn formula(factor: IntPoly) -> QuadraticFormula {
    QuadraticFormula {
        quadratic: Quadratic::of(factor),
    }
}
