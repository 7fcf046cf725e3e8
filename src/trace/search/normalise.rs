//! The polynomial that the search works on.

use crate::algebra::{IntPoly, Rational};

records!(
    /// The input is `constant` · x^`zero_multiplicity` · `polynomial`.
    pub struct Normalise {
        /// The number taken out, with its sign.
        pub constant: Rational,
        /// How often 0 is a root.
        pub zero_multiplicity: usize,
        /// With coprime coefficients, a positive leader and a constant term that is not 0.
        pub polynomial: IntPoly,
    }
);
