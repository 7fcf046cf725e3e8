//! Reciprocal equations.

use crate::algebra::{IntPoly, Rational, Surd};

records!(
    /// A reciprocal equation, halved in degree by z = x + 1/x.
    pub struct Reciprocal {
        pub polynomial: IntPoly,
        /// The roots 1 and −1 that were divided out, each as often as it occurs.
        pub removed: Vec<Rational>,
        pub palindrome: IntPoly,
        /// T₁, T₂, …: xᵏ + x⁻ᵏ in terms of z.
        pub substitutions: Vec<IntPoly>,
        pub reduced: IntPoly,
        /// The roots z of the reduced equation's factors of degree 1 and 2.
        pub values: Vec<Surd>,
        /// The rest of the reduced equation, each root once; 1 if there is none.
        pub unsolved: IntPoly,
    }
);
