//! Lagrange's continued fractions.

use super::empty_branches::EmptyBranch;
use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Lagrange's continued fractions.
    pub struct ContinuedFractions {
        /// The rational roots, which are not expanded.
        pub rational_roots: Vec<Rational>,
        /// The input without them, each root once.
        pub polynomial: IntPoly,
        /// One for each irrational real root, ascending.
        pub roots: Vec<Expansion>,
        /// The branches that lose sign changes and yet hold no root.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub empty_branches: Vec<EmptyBranch>,
    }

    /// The continued fraction of one root's size.
    pub struct Expansion {
        /// Then the rows are for f(−x).
        pub negative: bool,
        /// One for each partial quotient.
        pub rows: Vec<PartialQuotient>,
        /// Further quotients found at once, if they were asked for.
        pub leap: Option<Leap>,
    }

    /// A quotient q, the polynomial yⁿf(q + 1/y) with a positive leader, and the convergent.
    pub struct PartialQuotient {
        /// The whole part q.
        pub quotient: Integer,
        /// The polynomial whose root is the next complete quotient.
        pub transformed: IntPoly,
        /// The value of the continued fraction that ends here.
        pub convergent: Rational,
    }

    /// Several quotients at once, from the last convergent.
    pub struct Leap {
        /// f, f′ and f″ there.
        pub values: [Rational; 3],
        /// The estimate t of the next complete quotient.
        pub estimate: Rational,
        /// The quotients of t that sign changes of f confirm.
        pub accepted: Vec<Integer>,
    }
);
