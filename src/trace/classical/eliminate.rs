//! Elimination of one unknown from two equations.

use crate::algebra::{BiPoly, RatPoly, Rational};

records!(
    /// Two equations in the trace's variable, with coefficients in `second_variable`.
    pub struct Elimination {
        pub second_variable: char,
        pub system: [BiPoly; 2],
        /// The factor that they share, or 1.
        pub common: BiPoly,
        /// The system without it.
        pub reduced: [BiPoly; 2],
        pub matrix: Vec<Vec<RatPoly>>,
        pub resultant: RatPoly,
        pub solutions: Vec<BackSubstitution>,
        /// The monic part of the resultant with no rational root, each root once.
        pub unsolved: RatPoly,
    }

    /// A rational root of the resultant, put back into the system.
    pub struct BackSubstitution {
        pub value: Rational,
        /// The monic gcd of the two equations there: 1 when the root is extraneous.
        pub gcd: RatPoly,
        /// The gcd's rational roots.
        pub partners: Vec<Rational>,
    }
);
