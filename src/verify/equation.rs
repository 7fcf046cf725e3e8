//! The steps of a solved equation or inequality.

use super::chapter::sign_table;
use super::check::Check;
use super::steps::Steps;
use super::{rational_roots, route, solution};
use crate::trace::{FinalAnswer, Skip, SkipReason, Solution, SolveOptions, Stage};

/// Checks the rational roots by either route, what follows them, and the signs of an inequality.
/// It gives the solutions of an inequality.
pub(super) fn check(
    steps: &mut Steps<'_>,
    options: &SolveOptions,
    result: &Solution,
) -> Check<Option<FinalAnswer>> {
    let trace = steps.trace;
    let too_large = Skip::new(Stage::SchoolRoute, SkipReason::TooMuchWork);
    let is_classical =
        options.school.is_none() || steps.take_if(|skip: &Skip| *skip == too_large).is_some();
    let found = if is_classical {
        rational_roots::check(steps, options)?
    } else {
        route::check(steps, options)?
    };
    solution::check(steps, options, found, result)?;
    let Some(relation) = trace.relation.filter(|_| result.real_roots.is_some()) else {
        return Ok(None);
    };
    sign_table::check(steps.take()?, &trace.coefficients, relation, result).map(Some)
}
