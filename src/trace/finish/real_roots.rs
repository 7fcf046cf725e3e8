//! The real roots of a higher factor.

use crate::algebra::{IntPoly, Rational};

records!(
    /// The real roots of a factor of degree 3 or more.
    pub struct RealRoots {
        /// The factor.
        pub polynomial: IntPoly,
        /// The sign changes in the coefficients of f(x) and of f(−x).
        pub changes: [usize; 2],
        /// Absent when the chain is too large; the roots were then isolated by sign variations.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub sturm: Option<SturmTable>,
        /// Its real roots, ascending.
        pub roots: Vec<IsolatedRoot>,
        /// How many of its roots are not real.
        pub non_real: usize,
    }

    /// A Sturm chain and its signs. The first row is at −∞ and the last at +∞.
    pub struct SturmTable {
        /// f, f′ and the negated remainders, each divided by a positive number.
        pub chain: Vec<IntPoly>,
        /// The signs of the chain at ascending points.
        pub rows: Vec<SignRow>,
    }

    /// The signs (−1, 0 or 1) of a list of polynomials at a point, and their changes.
    pub struct SignRow {
        /// `null` at infinity.
        pub at: Option<Rational>,
        /// One sign for each polynomial.
        pub signs: Vec<i8>,
        /// How often the sign changes, skipping zeros.
        pub changes: usize,
    }

    /// The only root in the interval (a, b].
    pub struct IsolatedRoot {
        /// The ends a and b.
        pub interval: [Rational; 2],
        /// The root, correctly rounded.
        pub decimal: String,
    }
);
