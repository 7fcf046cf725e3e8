//! The steps for equations of a special form.

use super::Factor;
use crate::algebra::{BiPoly, IntPoly, Integer, RatPoly, Rational, Surd};

records!(
    /// A reciprocal equation, halved in degree by z = x + 1/x.
    pub struct Reciprocal {
        pub polynomial: IntPoly,
        /// The roots 1 and −1 that were divided out, each as often as it occurs.
        pub removed: Vec<Rational>,
        pub palindrome: IntPoly,
        /// T₁, T₂, …: xᵏ + x⁻ᵏ in terms of z.
        pub substitutions: Vec<IntPoly>,
        pub reduced: IntPoly,
        /// The roots z of the reduced equation's factors of degree 1 and 2.
        pub values: Vec<Surd>,
        /// The rest of the reduced equation, each root once; 1 if there is none.
        pub unsolved: IntPoly,
    }

    /// xⁿ = `value`.
    pub struct Binomial {
        pub polynomial: IntPoly,
        pub value: Rational,
        /// One fraction of a turn for each prime power of n. They add up to 1/n, less whole turns.
        pub turns: Vec<Rational>,
        pub primitive_count: usize,
        /// Row k is the first root times ωᵏ, where ω is 1/n of a turn.
        pub rows: Vec<UnitRoot>,
    }

    /// A root of a binomial equation.
    pub struct UnitRoot {
        /// The root's argument, in units of π.
        pub angle: Rational,
        /// The order of ωᵏ.
        pub order: usize,
    }

    /// A quadratic in z = x^`power`.
    pub struct Trinomial {
        pub polynomial: IntPoly,
        pub power: usize,
        pub discriminant: Integer,
        pub values: [Surd; 2],
        /// cos θ = −B/(2√(AC)), when the values are not real.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub cosine: Option<Surd>,
        /// Factors over the rationals. Empty within a solved equation, which has them already.
        pub factors: Vec<Factor>,
    }

    /// The rational quadratic factors x² + px + q.
    pub struct QuadraticFactors {
        /// The remainder's coefficients of x and of 1, as polynomials in q over polynomials in p.
        pub conditions: [BiPoly; 2],
        /// Monic in p; its roots are minus the sums of two roots.
        pub eliminant: RatPoly,
        /// The eliminant's rational roots.
        pub values: Vec<Rational>,
        pub pairs: Vec<QuadraticPair>,
    }

    /// The input is (x² + px + q) · `cofactor`.
    pub struct QuadraticPair {
        pub p: Rational,
        pub q: Rational,
        pub cofactor: RatPoly,
    }
);
