//! The result of a solved equation.

use super::finish::ComplexRoots;
use crate::algebra::factor::irreducible_factors;
use crate::algebra::{IntPoly, Rational, discriminant};

records!(
    /// What is known of the roots and factors.
    pub struct Solution {
        /// Ascending, and always complete.
        pub rational_roots: Vec<RationalRoot>,
        /// Times the factors, this is the input.
        pub constant: Rational,
        /// Each with coprime coefficients and a positive leader.
        pub factors: Vec<Factor>,
        /// True only when every factor is proved irreducible over the rationals.
        pub fully_factored: bool,
        /// Every distinct real root, ascending. Absent with `rational_only`, or after a `skip` of
        /// them.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub real_roots: Option<Vec<RealRoot>>,
        /// Every distinct non-real root, by its real and then its imaginary part. Present only over
        /// `complex`, and not after a `skip` of these or of the real roots.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub complex_roots: Option<Vec<ComplexRoot>>,
    }

    /// A root that is not real. Each part is correctly rounded; a half goes away from zero.
    pub struct ComplexRoot {
        /// The real part.
        pub re: String,
        /// The imaginary part.
        pub im: String,
        /// How often it occurs.
        pub multiplicity: usize,
    }

    /// A rational root.
    pub struct RationalRoot {
        /// The root.
        pub value: Rational,
        /// How often it occurs.
        pub multiplicity: usize,
    }

    /// A factor and its exponent.
    pub struct Factor {
        /// The factor.
        pub coefficients: IntPoly,
        /// Its exponent.
        pub multiplicity: usize,
    }

    /// A real root, alone in its closed interval, which is a point for a rational root.
    pub struct RealRoot {
        /// The ends of the interval.
        pub interval: [Rational; 2],
        /// Correctly rounded; a half goes away from zero.
        pub decimal: String,
        /// How often it occurs.
        pub multiplicity: usize,
    }
);

impl Factor {
    /// The irreducible factors of a primitive polynomial, in the order of a result.
    pub(crate) fn all_of(polynomial: &IntPoly) -> Vec<Self> {
        let factor = |(coefficients, multiplicity)| Self {
            coefficients,
            multiplicity,
        };
        irreducible_factors(polynomial)
            .into_iter()
            .map(factor)
            .collect()
    }

    /// Its roots above the real axis. A quadratic has no step, and its root is rounded to `places`.
    fn upper_roots(&self, steps: &[&ComplexRoots], places: usize) -> Vec<[Rational; 2]> {
        let polynomial = &self.coefficients;
        if polynomial.degree() == 2 && discriminant(polynomial) < 0 {
            let twice_leader = polynomial.leader() * 2;
            let square = Rational::new(-discriminant(polynomial), twice_leader.pow(2));
            return vec![[
                Rational::new(-polynomial.coefficient(1), twice_leader),
                square.rounded_root(2, places),
            ]];
        }
        let own = steps
            .iter()
            .filter(|step| step.polynomial == *polynomial)
            .flat_map(|step| &step.roots);
        own.map(|root| {
            root.decimals
                .each_ref()
                .map(|part| Rational::parse_decimal(part).unwrap_or_default())
        })
        .collect()
    }
}

/// The non-real roots of all the factors, both conjugates of each pair.
pub(crate) fn all_complex_roots(
    factors: &[Factor],
    steps: &[&ComplexRoots],
    places: usize,
) -> Vec<ComplexRoot> {
    let mut roots = Vec::new();
    for factor in factors {
        for [re, im] in factor.upper_roots(steps, places) {
            roots.extend([-&im, im].map(|im| ComplexRoot {
                re: re.to_decimal(places),
                im: im.to_decimal(places),
                multiplicity: factor.multiplicity,
            }));
        }
    }
    roots.sort_by_cached_key(|root| {
        (
            [&root.re, &root.im].map(|part| Rational::parse_decimal(part)),
            root.multiplicity,
        )
    });
    roots
}
