//! The greatest common divisor and the least common multiple.

use crate::algebra::{IntPoly, RatPoly, Ring};
use crate::trace::classical::Division;
use crate::trace::record::Trace;

records!(
    /// Both have coprime integer coefficients and a positive leader.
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
    }
);

impl Gcd {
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
