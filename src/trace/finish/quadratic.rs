//! The quadratic formula.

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
