//! Elimination by the methods of Euler, Bézout and Labatie.

use crate::algebra::bivariate::monic_gcd;
use crate::algebra::{BiPoly, RatPoly, Ring};
use crate::resources::choice::choices;

choices!(
    /// How an unknown is eliminated.
    #[derive(Default)]
    pub enum EliminationMethod {
        /// The determinant of shifted rows of coefficients
        #[default]
        Sylvester,
        /// The same determinant, from the identity uf = vg
        Euler,
        /// A determinant of half the order, for equations of one degree
        Bezout,
        /// Divisions, with the extraneous factors cancelled
        Labatie,
    }
);

records!(
    /// Another way to the final equation.
    pub enum EliminationWorking {
        /// The equations that uf = vg gives for the coefficients of u and then of v, by falling power.
        Euler(PolynomialMatrix),
        /// The coefficients of (f(x)g(t) − f(t)g(x))/(x − t), by falling powers of t and of x.
        Bezout(PolynomialMatrix),
        /// Euclid's algorithm without fractions.
        Labatie(Vec<LabatieDivision>),
    }

    /// A square matrix of polynomials in the second variable.
    pub struct PolynomialMatrix {
        /// Row by row.
        pub rows: Vec<Vec<RatPoly>>,
        /// The resultant, but perhaps for its sign.
        pub determinant: RatPoly,
    }

    /// multiplier · dividend = divisor · quotient + factor · remainder. The divisor is the next dividend.
    pub struct LabatieDivision {
        /// It is free of the first variable, and keeps fractions out of the quotient.
        pub multiplier: RatPoly,
        /// The quotient.
        pub quotient: BiPoly,
        /// The next divisor, which has no factor that is free of the first variable. The last is 1.
        pub remainder: BiPoly,
        /// What is taken out of the remainder.
        pub factor: RatPoly,
        /// The monic part of the factor that came from the multipliers, and gives no solution.
        pub extraneous: RatPoly,
    }
);

impl LabatieDivision {
    /// What this division gives to the final equation: its factor without the extraneous part, made
    /// monic.
    fn true_factor(&self) -> RatPoly {
        self.factor
            .divide_exactly(&self.extraneous)
            .unwrap_or_else(|| self.factor.clone())
            .monic()
    }

    /// That factor in two parts: the one whose roots give a solution, and the one at whose roots
    /// the divisor is a number other than 0.
    pub(crate) fn parts_by_divisor(&self, divisor: &BiPoly) -> [RatPoly; 2] {
        let terms = divisor.ascending().iter().skip(1);
        let vanishing = terms.fold(divisor.leader(), |common, term| monic_gcd(&common, term));
        let (mut fruitful, mut barren) = (self.true_factor(), RatPoly::of(&[1]));
        loop {
            let common = monic_gcd(&fruitful, &vanishing);
            match fruitful
                .divide_exactly(&common)
                .filter(|_| common.degree() > 0)
            {
                Some(rest) => (fruitful, barren) = (rest, &barren * &common),
                None => return [fruitful, barren],
            }
        }
    }
}
