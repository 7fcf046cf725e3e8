//! The result of a solved equation.

use crate::algebra::{IntPoly, Rational};

records!(
    /// What is known of the roots and factors.
    pub struct Solution {
        /// Ascending, and always complete.
        pub rational_roots: Vec<RationalRoot>,
        /// Times the factors, this is the input.
        pub constant: Rational,
        /// Each with coprime coefficients and a positive leader.
        pub factors: Vec<Factor>,
        /// True only when every factor is proved irreducible over the rationals.
        pub fully_factored: bool,
        /// Every distinct real root, ascending. Absent with `rational_only`, or after a `skip` of
        /// them.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub real_roots: Option<Vec<RealRoot>>,
    }

    /// A rational root.
    pub struct RationalRoot {
        /// The root.
        pub value: Rational,
        /// How often it occurs.
        pub multiplicity: usize,
    }

    /// A factor and its exponent.
    pub struct Factor {
        /// The factor.
        pub coefficients: IntPoly,
        /// Its exponent.
        pub multiplicity: usize,
    }

    /// A real root, alone in its closed interval, which is a point for a rational root.
    pub struct RealRoot {
        /// The ends of the interval.
        pub interval: [Rational; 2],
        /// Correctly rounded; a half goes away from zero.
        pub decimal: String,
        /// How often it occurs.
        pub multiplicity: usize,
    }
);
