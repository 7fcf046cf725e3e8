//! How often a number is a root.

use crate::algebra::Rational;
use crate::trace::classical::Division;

records!(
    /// The multiplicity of a number, by repeated division or from a typed product.
    pub struct Multiplicity {
        /// The number.
        pub at: Rational,
        /// Each divides the last quotient by x − `at`, until one leaves a remainder or nothing is
        /// left. Empty when the typed factors show the multiplicity.
        pub divisions: Vec<Division>,
        /// 0 if the number is no root.
        pub value: usize,
    }
);
