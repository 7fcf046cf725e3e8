//! A cubic whose roots are related.

use std::collections::BTreeMap;

use super::system::System;
use crate::algebra::gcd::gcd;
use crate::algebra::{Lettered, Multinomial, Rational, Ring};
use crate::resources::choice::choices;
use crate::trace::real::rational_values;
use crate::trace::record::Trace;

choices!(
    /// How the roots of a cubic are related.
    pub enum RootRelation {
        /// They form an arithmetic progression
        Arithmetic,
        /// They form a geometric progression
        Geometric,
        /// Two of them add up to 0
        Opposite,
        /// The product of two of them is 1
        Reciprocal,
        /// Two of them are equal
        Double,
    }
);

records!(
    /// The values of a letter for which the roots are so related. The trace's own `coefficients`
    /// are empty.
    pub struct Related {
        /// The cubic. Its leader is a number, and it has at most one other letter.
        pub polynomial: Lettered,
        /// How the roots are related.
        pub relation: RootRelation,
        /// A root that the relation gives at once: the middle one of a progression, or else the third.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub root: Option<Multinomial>,
        /// The equation that holds exactly when the roots are so related, solved.
        pub system: System,
        /// The cubic for each rational value of the letter, solved in a trace of its own.
        pub cubics: Vec<Trace>,
    }
);

impl Related {
    /// The sum of the roots, the sum of their products in pairs, and their product.
    pub(crate) fn sums(polynomial: &Lettered) -> Option<[Multinomial; 3]> {
        let [a, b, c] = [1, 2, 3].map(|k| {
            polynomial
                .coefficient(3 - k)
                .alternate(k)
                .divide_exactly(&polynomial.leader())
        });
        (polynomial.degree() == 3).then_some([a?, b?, c?])
    }

    /// The value of the letter in each solution that is rational.
    pub(crate) fn rational_solutions(&self) -> Vec<BTreeMap<char, Multinomial>> {
        let as_terms = |values: BTreeMap<char, Rational>| {
            values
                .iter()
                .map(|(&letter, value)| (letter, value.into()))
                .collect()
        };
        let solutions = self.system.solutions().unwrap_or_default();
        solutions
            .iter()
            .filter_map(rational_values)
            .map(as_terms)
            .collect()
    }

    /// The equation without the solutions that make the product of the roots 0. They are divided
    /// out, because a geometric progression has no term 0.
    pub(crate) fn without_zero_product(
        equation: Multinomial,
        product: &Multinomial,
    ) -> Multinomial {
        let Some(&letter) = product.letters().first().filter(|_| !equation.is_zero()) else {
            return if product.is_zero() {
                Multinomial::from_small(1)
            } else {
                equation
            };
        };
        let (mut rest, zero) = (
            equation.in_one_letter(letter),
            product.in_one_letter(letter).primitive(),
        );
        loop {
            let common = gcd(&rest.primitive(), &zero).to_rational();
            match rest.divide_exactly(&common).filter(|_| common.degree() > 0) {
                Some(quotient) => rest = quotient,
                None => {
                    return Lettered::with_numbers(&rest).value_at(&Multinomial::letter(letter));
                }
            }
        }
    }
}
