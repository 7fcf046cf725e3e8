//! The quadratic formula.

use crate::algebra::{IntPoly, Integer, Surd};

records!(
    /// The quadratic formula.
    pub struct Quadratic {
        pub polynomial: IntPoly,
        pub discriminant: Integer,
        pub roots: [Surd; 2],
    }
);
