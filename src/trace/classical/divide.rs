//! Division with a remainder.

use crate::algebra::{RatPoly, Ring};
use crate::resources::choice::choices;
use crate::trace::Trial;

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
    /// Dividend = divisor · `quotient` + `remainder`.
    pub struct Division {
        /// How the division was worked.
        pub scheme: Scheme,
        /// The quotient.
        pub quotient: RatPoly,
        /// Zero, or of a lower degree than the divisor.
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
        /// The term times the divisor.
        pub product: RatPoly,
        /// What is left of the dividend after it.
        pub rest: RatPoly,
    }
);

impl Division {
    /// The long division of f by g, stage by stage. The divisor must not be zero.
    pub(crate) fn long(f: &RatPoly, g: &RatPoly) -> Self {
        let (mut quotient, mut remainder, mut stages) = (RatPoly::of(&[]), f.clone(), Vec::new());
        while !remainder.is_zero() && remainder.degree() >= g.degree() {
            let term = RatPoly::monomial(
                remainder.leader() / g.leader(),
                remainder.degree() - g.degree(),
            );
            let product = &term * g;
            quotient += &term;
            remainder -= &product;
            stages.push(DivisionStage {
                product,
                rest: remainder.clone(),
            });
        }
        Self {
            scheme: Scheme::Long,
            quotient,
            remainder,
            stages,
            row: None,
        }
    }
}
