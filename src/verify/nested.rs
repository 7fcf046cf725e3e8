//! An equation that is solved within an exercise.

use super::check::{Check, ensure, same};
use super::steps::Steps;
use super::{equation, input};
use crate::algebra::RatPoly;
use crate::trace::{Solution, Trace};

/// Checks that the trace solves this polynomial, and gives its result, which has the real roots.
pub(super) fn check_nested<'a>(trace: &'a Trace, polynomial: &RatPoly) -> Check<&'a Solution> {
    same(
        "the polynomial that is solved",
        &trace.coefficients,
        polynomial,
    )?;
    ensure!(trace.relation.is_none(), "this is no plain equation");
    check_within(trace)
}

/// Checks an equation or a single inequality, and gives its result, which has the real roots.
pub(super) fn check_within(trace: &Trace) -> Check<&Solution> {
    let is_plain = trace.topic.is_none() && trace.task.is_none() && trace.second.is_none();
    let (true, Some(options), Some(result)) = (is_plain, &trace.options, &trace.result) else {
        return Err("this is no plain equation".into());
    };
    Steps::read(trace, |steps| {
        input::check(trace)?;
        let found = equation::check(steps, options, result)?;
        steps.finish()?;
        same("the answer", &trace.answer, &found)
    })
    .map_err(|error| format!("in the equation within, {error}"))?;
    ensure!(result.real_roots.is_some(), "the real roots are missing");
    Ok(result)
}
