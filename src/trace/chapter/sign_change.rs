//! A root between two numbers.

use crate::algebra::{RatPoly, Rational};

records!(
    /// The values at two numbers and, if their signs differ, a few bisections.
    pub struct SignChange {
        /// The lower number and the higher one.
        pub ends: [GraphPoint; 2],
        /// The middle of each interval in turn.
        pub middles: Vec<GraphPoint>,
        /// The last interval, which is a point if a root was hit. Absent if the signs are alike.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub interval: Option<[Rational; 2]>,
    }

    /// A number and the polynomial's value there.
    pub struct GraphPoint {
        /// The number.
        pub at: Rational,
        /// The value.
        pub value: Rational,
    }
);

impl GraphPoint {
    pub(crate) fn on(polynomial: &RatPoly, at: Rational) -> Self {
        Self {
            value: polynomial.value_at(&at),
            at,
        }
    }
}
