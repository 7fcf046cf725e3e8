//! Lagrange's continued fractions.

use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Lagrange's continued fractions.
    pub struct ContinuedFractions {
        pub rational_roots: Vec<Rational>,
        /// The input without them, each root once.
        pub polynomial: IntPoly,
        pub roots: Vec<Expansion>,
    }

    /// The continued fraction of one root's size.
    pub struct Expansion {
        /// Then the rows are for f(−x).
        pub negative: bool,
        pub rows: Vec<PartialQuotient>,
        pub leap: Option<Leap>,
    }

    /// A quotient q, the polynomial yⁿf(q + 1/y) with a positive leader, and the convergent.
    pub struct PartialQuotient {
        pub quotient: Integer,
        pub transformed: IntPoly,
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
