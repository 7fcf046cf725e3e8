//! The value of a polynomial at a number.

use crate::algebra::Rational;
use crate::trace::classical::Division;

records!(
    /// The remainder on division by x − a is the value at a.
    pub struct Evaluation {
        /// The number a.
        pub at: Rational,
        /// The division by x − a.
        pub division: Division,
        /// The check: the value of each term that is not missing, highest degree first.
        pub terms: Vec<Rational>,
        /// The value.
        pub value: Rational,
    }
);
