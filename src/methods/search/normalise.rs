//! Clears denominators, and takes out the common factor, the sign and the root 0. The other roots
//! stay the same, and the rational root theorem then applies.

use crate::algebra::{RatPoly, Rational};
use crate::trace::Normalise;

pub(crate) fn normalise(input: &RatPoly) -> Normalise {
    let (zero_multiplicity, polynomial) = input.primitive().without_zero_roots();
    Normalise {
        constant: input.leader() / Rational::from(polynomial.leader()),
        zero_multiplicity,
        polynomial,
    }
}
