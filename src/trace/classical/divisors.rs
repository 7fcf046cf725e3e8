//! Newton's method of divisors.

use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Newton's method of divisors on the monic polynomial in y = `scale`·x.
    pub struct DivisorMethod {
        pub scale: Integer,
        pub monic: IntPoly,
        /// Laguerre's: every real y lies strictly between them.
        pub bounds: [Integer; 2],
        /// The values at 1 and at −1.
        pub unit_values: [Integer; 2],
        /// The divisors of the constant term within the bounds, other than ±1.
        pub divisors: Vec<Integer>,
        pub columns: Vec<DivisorColumn>,
        /// The roots x with their repeats, ascending; 0 is among them if it is one.
        pub roots: Vec<Rational>,
    }

    /// The quotients for one divisor, from the constant term up, as far as they are integers.
    pub struct DivisorColumn {
        pub divisor: Integer,
        pub dividend: IntPoly,
        pub quotients: Vec<Rational>,
        pub is_root: bool,
    }
);
