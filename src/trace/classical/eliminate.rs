//! Elimination of one unknown from two equations.

use super::eliminate_variants::EliminationWorking;
use crate::algebra::{BiPoly, RatPoly, Rational};

records!(
    /// Two equations in the trace's variable, with coefficients in `second_variable`.
    pub struct Elimination {
        /// The unknown that remains.
        pub second_variable: char,
        /// The two equations, each as left side minus right side.
        pub system: [BiPoly; 2],
        /// The factor that they share, or 1.
        pub common: BiPoly,
        /// The system without it.
        pub reduced: [BiPoly; 2],
        /// Sylvester's matrix of the reduced system, row by row.
        pub matrix: Vec<Vec<RatPoly>>,
        /// Its determinant, a polynomial in the second variable.
        pub resultant: RatPoly,
        /// One for each rational root of the resultant.
        pub solutions: Vec<BackSubstitution>,
        /// The monic part of the resultant with no rational root, each root once.
        pub unsolved: RatPoly,
        /// The working that the page shows, if it is not Sylvester's matrix.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub variant: Option<EliminationWorking>,
    }

    /// A rational root of the resultant, put back into the system.
    pub struct BackSubstitution {
        /// The value of the second variable.
        pub value: Rational,
        /// The monic gcd of the two equations there: 1 when the root is extraneous.
        pub gcd: RatPoly,
        /// The gcd's rational roots.
        pub partners: Vec<Rational>,
    }
);
