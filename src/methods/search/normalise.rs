use crate::algebra::{RatPoly, Rational};
use crate::trace::Normalise;

/// Clears denominators, and takes out the content, the sign and the zero roots.
pub(crate) fn normalise(input: &RatPoly) -> Normalise {
    let (zero_multiplicity, polynomial) = input.primitive().without_zero_roots();
    Normalise {
        constant: input.leader() / Rational::from(polynomial.leader()),
        zero_multiplicity,
        polynomial,
    }
}
