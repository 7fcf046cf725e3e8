//! Polynomials in two unknowns, and the gcd over the rationals that they rest on.

use super::{BiPoly, RatPoly, Rational, Ring};

/// The greatest common divisor, made monic. It is zero when both arguments are.
pub(crate) fn monic_gcd(left: &RatPoly, right: &RatPoly) -> RatPoly {
    super::gcd::gcd(&left.cleared(), &right.cleared())
        .to_rational()
        .monic()
}

impl BiPoly {
    /// A polynomial in the outer unknown alone, taken as one in both unknowns.
    pub(crate) fn from_outer(polynomial: &RatPoly) -> Self {
        polynomial.map(|term| RatPoly::constant(term.clone()))
    }

    /// The polynomial in the outer unknown, at a value of the inner one.
    pub(crate) fn at_inner(&self, value: &Rational) -> RatPoly {
        self.map(|term| term.value_at(value))
    }

    pub(crate) fn total_degree(&self) -> usize {
        self.ascending()
            .iter()
            .enumerate()
            .map(|(power, term)| power + term.degree())
            .max()
            .unwrap_or(0)
    }

    /// The greatest factor that is free of the outer unknown.
    pub(crate) fn content(&self) -> RatPoly {
        self.coefficients()
            .fold(RatPoly::of(&[]), |content, term| monic_gcd(&content, term))
    }

    /// Without its content, and with a leading number of 1.
    pub(crate) fn primitive_part(&self) -> Self {
        let divisor = self.content().scaled(&self.leader().leader());
        self.map(|term| {
            term.divide_exactly(&divisor)
                .expect("the content divides every coefficient")
        })
    }

    /// Euclid's algorithm in the outer unknown. Each dividend is first multiplied by a power of the
    /// divisor's leader, so that no fraction in the inner unknown arises. That only adds factors
    /// free of the outer unknown, which `primitive_part` takes out again. The true factors of that
    /// kind are the gcd of the two contents.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.primitive_part(), other.primitive_part());
        while !right.is_zero() {
            let scale = right
                .leader()
                .pow((left.degree() + 1).saturating_sub(right.degree()));
            let (_, remainder) = left
                .scaled(&scale)
                .divide(&right)
                .expect("the scale makes every division exact");
            (left, right) = (right, remainder.primitive_part());
        }
        left.scaled(&monic_gcd(&self.content(), &other.content()))
    }
}
