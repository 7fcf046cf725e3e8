//! The quadratic formula, with the surd simplified.

use crate::algebra::{IntPoly, Surd, discriminant};
use crate::trace::Quadratic;

pub(crate) fn quadratic(polynomial: IntPoly) -> Quadratic {
    Quadratic {
        discriminant: discriminant(&polynomial),
        roots: Surd::quadratic_roots(&polynomial),
        polynomial,
    }
}
