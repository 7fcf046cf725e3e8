//! The quadratic formula.

use crate::algebra::discriminant;
use crate::algebra::{IntPoly, Integer, Surd};

records!(
    /// The quadratic formula.
    pub struct Quadratic {
        /// ax² + bx + c.
        pub polynomial: IntPoly,
        /// b² − 4ac.
        pub discriminant: Integer,
        /// The root with the minus sign, then the one with the plus sign.
        pub roots: [Surd; 2],
    }
);

impl Quadratic {
    /// The formula applied to a polynomial of degree 2, with the surd simplified.
    pub(crate) fn of(polynomial: IntPoly) -> Self {
        Self {
            discriminant: discriminant(&polynomial),
            roots: Surd::quadratic_roots(&polynomial),
            polynomial,
        }
    }
}
