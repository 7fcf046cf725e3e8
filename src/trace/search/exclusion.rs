//! Newton's exclusion rules.

use crate::algebra::{Integer, Rational};

records!(
    /// 3 divides none of P(−1), P(0), P(1), so no integer is a root.
    pub struct ModuloThree {
        pub values: [Integer; 3],
    }

    /// Newton's rule: a root p/q makes p − aq divide P(a).
    pub struct Exclusion {
        /// The points passed over because P is 0 there.
        pub roots_met: Vec<Integer>,
        pub points: [TestPoint; 2],
        /// In the order of the trials.
        pub rows: Vec<ExclusionRow>,
    }

    /// a and P(a).
    pub struct TestPoint {
        pub at: Integer,
        pub value: Integer,
    }

    /// One candidate's tests.
    pub struct ExclusionRow {
        pub candidate: Rational,
        /// p − aq at each point, up to the first that does not divide.
        pub divisors: Vec<Integer>,
        pub passes: bool,
    }
);
