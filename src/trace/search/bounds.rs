//! Bounds on the real roots.

use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::BoundRule;

records!(
    /// Every real root lies strictly between −`lower.value` and `upper.value`.
    pub struct Bounds {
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
        pub rule: BoundRule,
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

    /// The synthetic division (Laguerre) or f, f′, f″, … (Newton) at a point, up to the first negative entry.
    pub struct BoundRow {
        pub at: Integer,
        pub cells: Vec<Integer>,
        pub passes: bool,
    }

    /// The numbers in a bound's formula.
    pub struct BoundRatio {
        pub size: Integer,
        pub against: Integer,
        pub index: usize,
    }
);
