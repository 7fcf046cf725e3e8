//! What a sketch of the graph shows.

use crate::algebra::Rational;
use crate::trace::record::Trace;

records!(
    /// The ends of the graph, its intercepts, and how it meets the axis.
    pub struct Sketch {
        /// The polynomial, factored in a trace of its own. Its real roots are the x-intercepts.
        pub factored: Box<Trace>,
        /// The signs of the values far left and far right.
        pub ends: [i8; 2],
        /// The value at 0.
        pub intercept: Rational,
        /// For each real root, whether the graph crosses the axis there, and does not just touch it.
        pub crosses: Vec<bool>,
    }
);
