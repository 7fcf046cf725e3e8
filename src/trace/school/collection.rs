//! Expanding and collecting.

use crate::algebra::RatPoly;

records!(
    /// The typed equation is expanded, and all its terms are collected on the left.
    pub struct Collection {
        /// Each term of the left side, expanded.
        pub left: Vec<RatPoly>,
        /// Each term of the right side, expanded.
        pub right: Vec<RatPoly>,
    }
);
