//! The branches of Lagrange's continued fractions that hold no root.

use crate::algebra::{IntPoly, Integer};

records!(
    /// Quotients that sign changes suggest, but that no real root has.
    pub struct EmptyBranch {
        /// Then they are for f(−x).
        pub negative: bool,
        /// The whole parts that lead there.
        pub quotients: Vec<Integer>,
        /// How many sign changes are lost between the last of them and the next whole number.
        pub lost: usize,
        /// The polynomial after the last of them, with a positive leader. It has no root above 1.
        pub transformed: IntPoly,
    }
);
