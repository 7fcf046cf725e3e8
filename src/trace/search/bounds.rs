//! Bounds on the real roots.

use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::BoundRule;

records!(
    /// Every real root lies strictly between −`lower.value` and `upper.value`.
    pub struct Bounds {
        /// The upper bound of P(x).
        pub upper: Bound,
        /// The upper bound of P(−x).
        pub lower: Bound,
        /// The integer candidates inside, ascending.
        pub integers: Vec<Rational>,
        /// The other candidates inside, ascending.
        pub fractions: Vec<Rational>,
    }

    /// One rule's upper bound on the real roots of a polynomial with a positive leader.
    pub struct Bound {
        /// The rule that was used.
        pub rule: BoundRule,
        /// The polynomial that is bounded.
        pub polynomial: IntPoly,
        /// 0 when a formula finds no negative coefficient.
        pub value: Integer,
        /// For Laguerre's and Newton's rules: all the tries, or the first and last of a long run.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub rows: Vec<BoundRow>,
        /// For the other rules: `value` is 1 + (size/against)^(1/index), rounded up.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub ratio: Option<BoundRatio>,
    }

    /// The synthetic division (Laguerre) or f, f′, f″, … (Newton) at a point, up to the first
    /// negative entry.
    pub struct BoundRow {
        /// The integer that is tried as a bound.
        pub at: Integer,
        /// The entries, from the left.
        pub cells: Vec<Integer>,
        /// Whether the row proves the bound.
        pub passes: bool,
    }

    /// The numbers in a bound's formula.
    pub struct BoundRatio {
        /// The size of the coefficient that decides the bound.
        pub size: Integer,
        /// What it is divided by: the leader or, for Bret, the positive coefficients before it.
        pub against: Integer,
        /// The index of the root that is taken; 1 for none.
        pub index: usize,
    }
);
