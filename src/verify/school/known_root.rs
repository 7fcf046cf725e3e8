//! The division by a given root.

use super::root_search::check_round;
use crate::algebra::Surd;
use crate::trace::{KnownRoot, SolveOptions, TrialRound};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &KnownRoot, given: &Surd, options: &SolveOptions) -> Check {
    let given = given
        .to_rational()
        .ok_or("the given root is not rational")?;
    check_round(
        &step.round,
        &step.polynomial,
        std::slice::from_ref(given),
        options,
    )?;
    let product = TrialRound::product(&step.polynomial, std::slice::from_ref(&step.round));
    same("the product", &step.product, &product)
}
