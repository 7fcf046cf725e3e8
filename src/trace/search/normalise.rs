//! The polynomial that the search works on.

use crate::algebra::{IntPoly, Rational};

records!(
    /// The input is `constant` · x^`zero_multiplicity` · `polynomial`.
    pub struct Normalise {
        pub constant: Rational,
        pub zero_multiplicity: usize,
        /// With coprime coefficients, a positive leader and a constant term that is not 0.
        pub polynomial: IntPoly,
    }
);
