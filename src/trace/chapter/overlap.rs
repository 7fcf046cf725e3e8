//! The numbers that satisfy two inequalities.

use crate::trace::record::Trace;

records!(
    /// For a chain a < b < c. The trace's own inequality is b > a, and this adds b < c.
    pub struct Overlap {
        /// The second inequality, solved in a trace of its own.
        pub second: Box<Trace>,
        /// The product of the two polynomials, solved to put all their real roots in order.
        pub product: Box<Trace>,
        /// Whether both hold before the first of those roots, at it, between it and the next, and
        /// so on. Empty if the roots were not isolated.
        pub holds: Vec<bool>,
    }
);
