//! A whole trace: its input, its steps in order, and its task.

use super::chapter::sign_table;
use super::check::{Check, ensure, same};
use super::error::VerifyError;
use super::steps::Steps;
use super::{choices, explain, rational_roots, route, solution, task};
use crate::trace::{SCHEMA, Skip, SkipReason, Stage, Trace};

/// Rechecks every step of a trace, and its result, without calling the methods that made it.
///
/// ```
/// let mut trace = rootsheet::solve(&rootsheet::parse("x^2 - 5x + 6")?, &Default::default());
/// assert!(rootsheet::verify(&trace).is_ok());
///
/// trace.result.as_mut().unwrap().rational_roots.pop();
/// assert_eq!(rootsheet::verify(&trace).unwrap_err().part, "result");
/// # Ok::<(), rootsheet::InputError>(())
/// ```
///
/// # Errors
/// Names the first step that is wrong or missing.
pub fn verify(trace: &Trace) -> Result<(), VerifyError> {
    let mut steps = Steps {
        trace,
        taken: 0,
        place: (None, "input"),
    };
    check(&mut steps).map_err(|message| VerifyError {
        step: steps.place.0,
        part: steps.place.1.to_owned(),
        message,
    })
}

fn check(steps: &mut Steps<'_>) -> Check {
    let trace = steps.trace;
    ensure!(
        trace.schema == SCHEMA,
        "the schema is {}, not {SCHEMA}",
        trace.schema
    );
    ensure!(
        crate::resources::letters::is_variable(trace.variable),
        "the variable is not a Latin or Greek letter"
    );
    ensure!(
        crate::input::within_limits(trace.coefficients.clone()).is_ok(),
        "the coefficients are over the limits"
    );
    if let Some(typed) = &trace.typed {
        ensure!(
            typed.polynomial().as_ref() == Some(&trace.coefficients),
            "the typed equation does not expand to the coefficients"
        );
    }
    match (trace.topic, &trace.options, &trace.result) {
        (Some(topic), None, None) if trace.relation.is_none() => explain::check(topic, steps)?,
        (None, Some(options), Some(result)) if trace.second.is_none() => {
            let too_large = Skip::new(Stage::SchoolRoute, SkipReason::TooMuchWork);
            let is_classical = options.school.is_none()
                || steps.take_if(|skip: &Skip| *skip == too_large).is_some();
            let found = if is_classical {
                rational_roots::check(steps, options)?
            } else {
                route::check(steps, options)?
            };
            solution::check(steps, options, found, result)?;
            if trace.relation.is_some() && result.real_roots.is_some() {
                sign_table::check(steps.take()?, &trace.coefficients, result)?;
            }
        }
        _ => return Err("a trace has either a topic, or options and a result".into()),
    }
    steps.finish()?;
    steps.place = (None, "answer");
    same("the answer", &trace.answer, &trace.answer_by_steps())?;
    steps.place = (None, "task");
    task::check(trace)?;
    choices::check(trace)
}
