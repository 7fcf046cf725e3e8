//! Polynomials with fractions for coefficients, and the way from them to integer ones.

use super::{IntPoly, Integer, RatPoly, Rational};

impl RatPoly {
    pub(crate) fn common_denominator(&self) -> Integer {
        self.ascending()
            .iter()
            .fold(Integer::from(1), |common, term| {
                if term.is_integer() {
                    common
                } else {
                    common.lcm(&term.denominator())
                }
            })
    }

    /// Times the positive number that makes the coefficients coprime integers.
    pub(crate) fn cleared(&self) -> IntPoly {
        let common = self.common_denominator();
        self.map(|term| term.numerator() * common.div_floor(&term.denominator()))
            .without_content()
    }

    /// The multiple with coprime integer coefficients and a positive leader.
    pub(crate) fn primitive(&self) -> IntPoly {
        self.cleared().with_positive_leader()
    }

    pub(crate) fn monic(&self) -> Self {
        let leader = self.leader();
        self.map(|term| term / &leader)
    }

    pub(crate) fn bits(&self) -> usize {
        self.ascending()
            .iter()
            .map(Rational::bits)
            .max()
            .unwrap_or(0)
    }
}
