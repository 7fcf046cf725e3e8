//! The greatest common divisor and the least common multiple.

use crate::algebra::{IntPoly, Integer, RatPoly, Rational, Ring};
use crate::trace::classical::Division;
use crate::trace::record::Trace;

records!(
    /// Both have coprime integer coefficients and a positive leader, and `numbers` has any factors
    /// that go before them.
    pub struct Gcd {
        /// The two polynomials, each factored in a trace of its own. Empty for Euclid's algorithm.
        pub factored: Vec<Trace>,
        /// Euclid's algorithm, from the polynomial of higher degree. Each remainder is made
        /// primitive before it divides.
        pub divisions: Vec<Division>,
        /// The greatest common divisor.
        pub gcd: IntPoly,
        /// The least common multiple.
        pub lcm: IntPoly,
        /// The divisor and the multiple of the two numerical factors, which a class on the school
        /// route counts too. Absent if both are 1.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub numbers: Option<[Integer; 2]>,
    }
);

impl Gcd {
    /// The greatest whole number that divides each of the two polynomials. `None` if one has a
    /// fraction.
    pub(crate) fn numerical_factors(f: &RatPoly, g: &RatPoly) -> Option<[Integer; 2]> {
        let factor = |polynomial: &RatPoly| {
            let factor =
                (polynomial.leader() / Rational::from(polynomial.primitive().leader())).abs();
            factor.is_integer().then(|| factor.numerator())
        };
        Some([factor(f)?, factor(g)?])
    }

    /// What goes before the divisor and before the multiple.
    pub(crate) fn constants(&self) -> [Integer; 2] {
        self.numbers.clone().unwrap_or([1.into(), 1.into()])
    }

    /// The divisor and the multiple as the answer gives them.
    pub(crate) fn answers(&self) -> [IntPoly; 2] {
        let [divisor, multiple] = self.constants();
        [self.gcd.scaled(&divisor), self.lcm.scaled(&multiple)]
    }

    /// The dividend and the divisor of each division.
    pub(crate) fn operands(&self, f: &RatPoly, g: &RatPoly) -> Vec<[RatPoly; 2]> {
        let first = if f.degree() < g.degree() {
            [g, f]
        } else {
            [f, g]
        };
        let remainders = self
            .divisions
            .iter()
            .filter(|division| !division.remainder.is_zero());
        let later = remainders.map(|division| division.remainder.primitive().to_rational());
        let chain: Vec<RatPoly> = first.into_iter().cloned().chain(later).collect();
        chain
            .windows(2)
            .map(|pair| [pair[0].clone(), pair[1].clone()])
            .collect()
    }
}
