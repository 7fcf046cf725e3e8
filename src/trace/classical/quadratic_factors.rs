//! Rational quadratic factors.

use crate::algebra::{BiPoly, RatPoly, Rational};

records!(
    /// The rational quadratic factors x² + px + q.
    pub struct QuadraticFactors {
        /// The remainder's coefficients of x and of 1, as polynomials in q over polynomials in p.
        pub conditions: [BiPoly; 2],
        /// Monic in p; its roots are minus the sums of two roots.
        pub eliminant: RatPoly,
        /// The eliminant's rational roots.
        pub values: Vec<Rational>,
        /// The factors that were found.
        pub pairs: Vec<QuadraticPair>,
    }

    /// The input is (x² + px + q) · `cofactor`.
    pub struct QuadraticPair {
        /// The coefficient of x.
        pub p: Rational,
        /// The constant term.
        pub q: Rational,
        /// The input divided by this factor.
        pub cofactor: RatPoly,
    }
);
