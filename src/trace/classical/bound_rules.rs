//! The rules for bounds, side by side.

use crate::algebra::{IntPoly, Rational};
use crate::trace::Bound;

records!(
    /// Every rule for bounds, side by side.
    pub struct BoundRules {
        /// With no root 0, coprime coefficients and a positive leader.
        pub polynomial: IntPoly,
        /// Absent when they cannot be listed.
        pub candidates: Option<usize>,
        /// Maclaurin's, Lagrange's, Bret's, Laguerre's, Newton's and Cauchy's, in this order.
        pub rules: Vec<RuleBounds>,
        /// U/(U + R) for f(x) and for f(−x): no root of that sign is as small. Absent if there is
        /// no such root.
        pub smallest: [Option<Rational>; 2],
    }

    /// One rule on f(x) and on f(−x).
    pub struct RuleBounds {
        /// The upper bound of f(x).
        pub upper: Bound,
        /// The upper bound of f(−x).
        pub lower: Bound,
        /// How many candidates lie within the bounds, if they could be listed.
        pub candidates_left: Option<usize>,
    }
);
