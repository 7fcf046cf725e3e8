//! The division by a given root.

use super::root_search::check_round;
use crate::trace::{KnownRoot, SolveOptions, TrialRound};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &KnownRoot, options: &SolveOptions) -> Check {
    ensure!(options.given_root.is_some(), "no root is given");
    check_round(
        &step.round,
        &step.polynomial,
        options.given_root.as_slice(),
        options,
    )?;
    let product = TrialRound::product(&step.polynomial, std::slice::from_ref(&step.round));
    same("the product", &step.product, &product)
}
