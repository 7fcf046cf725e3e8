//! A factor with two terms.

use crate::algebra::{IntPoly, Rational};

records!(
    /// A factor axⁿ + b is 0 when x^`power` = `value`.
    pub struct Extraction {
        /// axⁿ + b.
        pub polynomial: IntPoly,
        /// The exponent n.
        pub power: usize,
        /// −b/a.
        pub value: Rational,
    }
);
