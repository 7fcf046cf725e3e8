//! An equation of degree 1.

use crate::algebra::{IntPoly, Rational};

records!(
    /// A polynomial of degree 1 needs no search.
    pub struct Linear {
        /// The polynomial of degree 1.
        pub polynomial: IntPoly,
        /// Its root.
        pub root: Rational,
    }
);
