//! Factoring by grouping.

use crate::algebra::IntPoly;
use crate::trace::factored::Factored;

records!(
    /// The first half of the terms and the second half have a factor in common.
    pub struct Grouping {
        /// The polynomial that is factored.
        pub polynomial: IntPoly,
        /// The factor that the halves share.
        pub common: IntPoly,
        /// Two terms: what is taken out of the first half, and out of the second.
        pub taken: IntPoly,
        /// `common` times `taken`.
        pub product: Factored,
    }
);
