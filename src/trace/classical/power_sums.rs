//! Newton's power sums.

use crate::algebra::Rational;

records!(
    /// Newton's power sums.
    pub struct PowerSums {
        /// S₀, S₁, …
        pub sums: Vec<Rational>,
        /// S₋₁, S₋₂, …; empty if 0 is a root.
        pub inverse_sums: Vec<Rational>,
    }
);
