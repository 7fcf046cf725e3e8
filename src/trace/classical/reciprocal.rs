//! Reciprocal equations.

use crate::algebra::{IntPoly, Rational, Surd};

records!(
    /// A reciprocal equation, halved in degree by z = x + 1/x.
    pub struct Reciprocal {
        /// The polynomial, whose coefficients read the same backwards up to sign.
        pub polynomial: IntPoly,
        /// The roots 1 and −1 that were divided out, each as often as it occurs.
        pub removed: Vec<Rational>,
        /// What is left without those roots.
        pub palindrome: IntPoly,
        /// T₁, T₂, …: xᵏ + x⁻ᵏ in terms of z.
        pub substitutions: Vec<IntPoly>,
        /// The polynomial in z.
        pub reduced: IntPoly,
        /// The roots z of the reduced equation's factors of degree 1 and 2.
        pub values: Vec<Surd>,
        /// The rest of the reduced equation, each root once; 1 if there is none.
        pub unsolved: IntPoly,
    }
);
