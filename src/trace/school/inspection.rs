//! A quadratic factored at sight.

use crate::algebra::{IntPoly, Integer};
use crate::trace::factored::Factored;

records!(
    /// ax² + bx + c, factored from two numbers with the product ac and the sum b.
    pub struct Inspection {
        /// The quadratic.
        pub polynomial: IntPoly,
        /// The two numbers, the greater first.
        pub numbers: [Integer; 2],
        /// Its linear factors.
        pub product: Factored,
    }
);
