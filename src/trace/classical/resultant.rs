//! Resultants and discriminants.

use crate::algebra::{RatPoly, Rational};

records!(
    /// Sylvester's determinant of the two inputs or, for the topic `discriminant`, of f and f′.
    pub struct Resultant {
        /// Sylvester's matrix, row by row.
        pub matrix: Vec<Vec<Rational>>,
        /// The resultant and the principal subresultants after it, up to the first that is not 0.
        pub subresultants: Vec<Rational>,
        /// Monic.
        pub gcd: RatPoly,
        /// Present for the topic `discriminant`.
        pub discriminant: Option<Rational>,
    }
);
