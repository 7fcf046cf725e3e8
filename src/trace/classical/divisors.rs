//! Newton's method of divisors.

use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Newton's method of divisors on the monic polynomial in y = `scale`·x.
    pub struct DivisorMethod {
        /// The leading coefficient.
        pub scale: Integer,
        /// The polynomial in y.
        pub monic: IntPoly,
        /// Laguerre's: every real y lies strictly between them.
        pub bounds: [Integer; 2],
        /// The values at 1 and at −1.
        pub unit_values: [Integer; 2],
        /// The divisors of the constant term within the bounds, other than ±1.
        pub divisors: Vec<Integer>,
        /// The divisors that were tried, in order.
        pub columns: Vec<DivisorColumn>,
        /// The roots x with their repeats, ascending; 0 is among them if it is one.
        pub roots: Vec<Rational>,
    }

    /// The quotients for one divisor, from the constant term up, as far as they are integers.
    pub struct DivisorColumn {
        /// The integer that is tried.
        pub divisor: Integer,
        /// The polynomial that it is tried on.
        pub dividend: IntPoly,
        /// The entries; the first that is no integer ends the column.
        pub quotients: Vec<Rational>,
        /// Whether the column is complete and ends in −1.
        pub is_root: bool,
    }
);
