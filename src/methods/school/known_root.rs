//! Divides out a root that the question gives.

use super::root_search::round;
use crate::algebra::{RatPoly, Rational};
use crate::trace::{KnownRoot, SolveOptions, TrialRound};

pub(crate) fn known_root(
    polynomial: &RatPoly,
    root: &Rational,
    options: &SolveOptions,
) -> KnownRoot {
    let round = round(polynomial.clone(), std::slice::from_ref(root), options);
    let product = TrialRound::product(polynomial, std::slice::from_ref(&round));
    KnownRoot {
        polynomial: polynomial.clone(),
        round,
        product,
    }
}
