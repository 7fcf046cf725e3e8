//! A symmetric expression in the roots.

use crate::algebra::elementary::SUM_NAMES;
use crate::algebra::{Expression, Multinomial, Rational};

records!(
    /// The expression, written in the sums of products of the roots, and its value.
    pub struct Symmetric {
        /// As it was typed.
        pub expression: Expression,
        /// The letter of each root.
        pub letters: Vec<char>,
        /// Whether they were typed, and are shown, as x₁, x₂, ….
        pub numbered: bool,
        /// The expression is this over `denominator`. In both, A is the sum of the roots, B the sum
        /// of their products in pairs, C in threes and D in fours.
        pub numerator: Multinomial,
        /// 1 if the expression is a polynomial.
        pub denominator: Multinomial,
        /// The values of A, B, and so on.
        pub sums: Vec<Rational>,
        /// The value of the expression.
        pub value: Rational,
    }
);

impl Symmetric {
    /// The values of the numerator and the denominator.
    pub(crate) fn parts(&self) -> [Rational; 2] {
        let values = SUM_NAMES
            .into_iter()
            .zip(self.sums.iter().map(Multinomial::from))
            .collect();
        [&self.numerator, &self.denominator].map(|part| part.with_values(&values).constant_term())
    }
}
