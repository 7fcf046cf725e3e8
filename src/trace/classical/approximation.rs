//! Brackets that narrow around a root.

use crate::algebra::{IntPoly, Rational};

records!(
    /// Two-sided approximation: linear for the topic `newton`, quadratic for `second-order`.
    pub struct Approximation {
        /// The rational roots, which need no approximation.
        pub rational_roots: Vec<Rational>,
        /// The interval that was asked for. Without one, every irrational root is worked.
        pub within: Option<[Rational; 2]>,
        /// The irrational roots that were worked, ascending.
        pub roots: Vec<ApproximatedRoot>,
    }

    /// The narrowing of one root's bracket.
    pub struct ApproximatedRoot {
        /// The factor that has the root and shares none with its first three derivatives there.
        pub polynomial: IntPoly,
        /// On it, f′, f″ and f‴ keep their signs.
        pub start: [Rational; 2],
        /// Each round starts from the bracket of the one before.
        pub rounds: Vec<Round>,
        /// The root, correctly rounded.
        pub decimal: String,
    }

    /// One round, from the bracket before it.
    pub struct Round {
        /// f, f′ and f″ at each end.
        pub values: [[Rational; 3]; 2],
        /// Newton: the end (0 or 1) where f·f″ > 0, whose slope both ends use.
        pub slope_end: Option<usize>,
        /// Second order: f′² − 2ff″ at each end.
        pub radicands: Option<[Rational; 2]>,
        /// The new bounds, rounded outwards to `places`.
        pub bracket: [Rational; 2],
        /// The decimal places of the new bounds.
        pub places: usize,
    }
);
