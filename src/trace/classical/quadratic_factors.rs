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
        pub pairs: Vec<QuadraticPair>,
    }

    /// The input is (x² + px + q) · `cofactor`.
    pub struct QuadraticPair {
        pub p: Rational,
        pub q: Rational,
        pub cofactor: RatPoly,
    }
);
