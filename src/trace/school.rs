//! The steps of the school methods.

use super::{Bound, Trial};
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};
use crate::resources::choice::choices;

choices!(
    /// A way to divide polynomials.
    #[derive(Default)]
    pub enum Scheme {
        /// Long division
        #[default]
        Long,
        /// Synthetic division, by a divisor of degree 1
        Synthetic,
        /// Exact division by a divisor of degree 1, from the constant term up
        Peletarius,
        /// Undetermined coefficients
        Undetermined,
    }
);

records!(
    /// The sum or, for the topic `subtract`, the difference.
    pub struct Sum {
        pub result: RatPoly,
    }

    /// A product.
    pub struct Product {
        /// The first polynomial times each term of the second, from the constant term up.
        pub partials: Vec<RatPoly>,
        pub result: RatPoly,
    }

    /// Dividend = divisor · `quotient` + `remainder`.
    pub struct Division {
        pub scheme: Scheme,
        pub quotient: RatPoly,
        pub remainder: RatPoly,
        /// Long division: one for each term of the quotient that is not 0.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub stages: Vec<DivisionStage>,
        /// Synthetic division: the row for x − r. Peletarius: the row for the divisor with coprime
        /// integer coefficients, on the dividend with coprime integer coefficients.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub row: Option<Trial>,
    }

    /// What one term of the quotient takes away, and what is left.
    pub struct DivisionStage {
        pub product: RatPoly,
        pub rest: RatPoly,
    }

    /// Viète's relations.
    pub struct Vieta {
        /// The sums of all products of 1, 2, …, n roots.
        pub sums: Vec<Rational>,
        /// All the roots, with repeats, when all are rational; otherwise empty.
        pub roots: Vec<Rational>,
    }

    /// Every rule for bounds, side by side.
    pub struct BoundRules {
        /// With no root 0, coprime coefficients and a positive leader.
        pub polynomial: IntPoly,
        /// Absent when they cannot be listed.
        pub candidates: Option<usize>,
        pub rules: Vec<RuleBounds>,
        /// U/(U + R) for f(x) and for f(−x): no root of that sign is as small. Absent if there is no such root.
        pub smallest: [Option<Rational>; 2],
    }

    /// One rule on f(x) and on f(−x).
    pub struct RuleBounds {
        pub upper: Bound,
        pub lower: Bound,
        pub candidates_left: Option<usize>,
    }

    /// Descartes' rule of signs and the gap rule.
    pub struct Descartes {
        pub zero_multiplicity: usize,
        /// The sign changes of f(x) and of f(−x).
        pub changes: [usize; 2],
        pub gaps: Vec<Gap>,
        /// At least this many roots are not real.
        pub non_real: usize,
    }

    /// A run of missing terms below x^`below`.
    pub struct Gap {
        pub below: usize,
        pub missing: usize,
        pub like_signs: bool,
        pub non_real: usize,
    }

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
