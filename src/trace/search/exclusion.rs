//! Newton's exclusion rules.

use crate::algebra::{Integer, Rational};

records!(
    /// 3 divides none of P(−1), P(0), P(1), so no integer is a root.
    pub struct ModuloThree {
        /// P(−1), P(0) and P(1).
        pub values: [Integer; 3],
    }

    /// Newton's rule: a root p/q makes p − aq divide P(a).
    pub struct Exclusion {
        /// The points passed over because P is 0 there.
        pub roots_met: Vec<Integer>,
        /// The first integers from 1 up and from −1 down at which P is not 0.
        pub points: [TestPoint; 2],
        /// In the order of the trials.
        pub rows: Vec<ExclusionRow>,
    }

    /// a and P(a).
    pub struct TestPoint {
        /// The integer a.
        pub at: Integer,
        /// P(a).
        pub value: Integer,
    }

    /// One candidate's tests.
    pub struct ExclusionRow {
        /// The fraction p/q.
        pub candidate: Rational,
        /// p − aq at each point, up to the first that does not divide.
        pub divisors: Vec<Integer>,
        /// Whether both divide, so that the candidate stays.
        pub passes: bool,
    }
);

impl Exclusion {
    /// The candidates that pass, ascending.
    pub(crate) fn survivors(&self) -> Vec<&Rational> {
        let mut survivors: Vec<&Rational> = self
            .rows
            .iter()
            .filter(|row| row.passes)
            .map(|row| &row.candidate)
            .collect();
        survivors.sort();
        survivors
    }
}
