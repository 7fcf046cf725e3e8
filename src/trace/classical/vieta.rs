//! Viète's relations.

use crate::algebra::Rational;

records!(
    /// Viète's relations.
    pub struct Vieta {
        /// The sums of all products of 1, 2, …, n roots.
        pub sums: Vec<Rational>,
        /// All the roots, with repeats, when all are rational; otherwise empty.
        pub roots: Vec<Rational>,
    }
);
