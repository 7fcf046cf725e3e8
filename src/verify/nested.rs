//! An equation that is solved within an exercise.

use super::check::{Check, ensure, same};
use super::trace::verify;
use crate::algebra::RatPoly;
use crate::trace::{Solution, Trace};

/// Gives its result, which has the real roots.
pub(super) fn check_nested<'a>(trace: &'a Trace, polynomial: &RatPoly) -> Check<&'a Solution> {
    same(
        "the polynomial that is solved",
        &trace.coefficients,
        polynomial,
    )?;
    ensure!(
        trace.topic.is_none() && trace.task.is_none() && trace.relation.is_none(),
        "this is no plain equation"
    );
    verify(trace).map_err(|error| format!("in the equation within, {error}"))?;
    let result = trace
        .result
        .as_ref()
        .filter(|result| result.real_roots.is_some());
    Ok(result.ok_or("the real roots are missing")?)
}
