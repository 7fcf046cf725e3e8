//! The real roots of a higher factor.

use crate::algebra::{IntPoly, Rational};

records!(
    /// The real roots of a factor of degree 3 or more.
    pub struct RealRoots {
        pub polynomial: IntPoly,
        /// The sign changes in the coefficients of f(x) and of f(−x).
        pub changes: [usize; 2],
        /// Absent when the chain is too large; the roots were then isolated by sign variations.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub sturm: Option<SturmTable>,
        pub roots: Vec<IsolatedRoot>,
        pub non_real: usize,
    }

    /// A Sturm chain and its signs. The first row is at −∞ and the last at +∞.
    pub struct SturmTable {
        pub chain: Vec<IntPoly>,
        pub rows: Vec<SignRow>,
    }

    /// The signs (−1, 0 or 1) of a list of polynomials at a point, and their changes.
    pub struct SignRow {
        /// `null` at infinity.
        pub at: Option<Rational>,
        pub signs: Vec<i8>,
        pub changes: usize,
    }

    /// The only root in the interval (a, b].
    pub struct IsolatedRoot {
        pub interval: [Rational; 2],
        pub decimal: String,
    }
);
