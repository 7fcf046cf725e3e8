//! Rechecks a trace from its own numbers. It shares the exact arithmetic of `algebra` with the
//! solver, and nothing of `methods`.

/// Fails with the given message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)+));
        }
    }};
}

mod bounds;
mod candidates;
mod classical;
mod factors;
mod real_roots;
mod search;
mod task;
mod trials;

use std::fmt;

use crate::algebra::{IntPoly, RatPoly};
use crate::trace::{SCHEMA, StepType, Trace};

/// The first statement of a trace that is false or missing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct VerifyError {
    /// The place of the step in `steps`, from 1. `None` for the input, the result or the task.
    pub step: Option<usize>,
    /// The step's kind, or `input`, `result` or `task`.
    pub part: String,
    /// What is wrong.
    pub message: String,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.step {
            Some(step) => write!(out, "step {step} ({}): {}", self.part, self.message),
            None => write!(out, "{}: {}", self.part, self.message),
        }
    }
}

impl std::error::Error for VerifyError {}

type Check<T = ()> = Result<T, String>;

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
    match (trace.topic, &trace.options, &trace.result) {
        (Some(topic), None, None) => classical::check(topic, steps)?,
        (None, Some(options), Some(result)) if trace.second.is_none() => {
            let found = search::check(steps, options)?;
            factors::check(steps, options, found, result)?;
        }
        _ => return Err("a trace has either a topic, or options and a result".into()),
    }
    steps.finish()?;
    steps.place = (None, "task");
    task::check(trace)
}

/// Reads the steps in order, and remembers which one a failure belongs to.
struct Steps<'a> {
    trace: &'a Trace,
    taken: usize,
    place: (Option<usize>, &'static str),
}

impl<'a> Steps<'a> {
    fn take_if<T: StepType>(&mut self, wanted: impl Fn(&T) -> bool) -> Option<&'a T> {
        let step = T::within(self.trace.steps.get(self.taken)?).filter(|step| wanted(step))?;
        self.taken += 1;
        self.place = (Some(self.taken), T::KIND.name());
        Some(step)
    }

    fn take<T: StepType>(&mut self) -> Check<&'a T> {
        self.take_if(|_| true).ok_or_else(|| {
            self.place = (
                Some(self.taken + 1),
                self.trace
                    .steps
                    .get(self.taken)
                    .map_or("end", |step| step.kind()),
            );
            format!("a `{}` step is missing here", T::KIND.name())
        })
    }

    fn finish(&mut self) -> Check {
        let Some(extra) = self.trace.steps.get(self.taken) else {
            return Ok(());
        };
        self.place = (Some(self.taken + 1), extra.kind());
        Err("this step does not belong here".into())
    }
}

/// Fails unless a recorded value is the one that follows from the numbers before it.
fn same<T: PartialEq + serde::Serialize + ?Sized>(
    what: impl fmt::Display,
    recorded: &T,
    right: &T,
) -> Check {
    let shown = |value: &T| {
        let text = serde_json::to_string(value)
            .unwrap_or_default()
            .replace('"', "");
        if text.len() > 120 {
            text.chars().take(120).chain(['…']).collect()
        } else {
            text
        }
    };
    ensure!(
        recorded == right,
        "{what} should be {}, not {}",
        shown(right),
        shown(recorded)
    );
    Ok(())
}

/// Whether one is a multiple of the other by a number other than 0.
fn proportional(left: &RatPoly, right: &RatPoly) -> bool {
    left.monic() == right.monic()
}

/// Checks by division, so that a false exponent cannot cause a huge product.
fn product_of_powers<'a>(
    factors: impl IntoIterator<Item = (&'a IntPoly, usize)>,
    whole: &IntPoly,
) -> Check {
    let mut rest = whole.clone();
    for (factor, multiplicity) in factors {
        ensure!(
            *factor == factor.primitive() && factor.degree() > 0 && multiplicity > 0,
            "a factor needs a degree, coprime coefficients, a positive leader and a positive exponent"
        );
        for _ in 0..multiplicity {
            rest = rest
                .cofactor(factor)
                .ok_or("the factors do not multiply back")?;
        }
    }
    ensure!(
        rest == IntPoly::of(&[1]),
        "the factors do not multiply back"
    );
    Ok(())
}
