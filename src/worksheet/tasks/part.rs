//! What a task asks as one part of a problem, whose polynomial P has been given already.

use super::description::{Description, polynomial, second};
use crate::document::{Phrase, math};
use crate::resources::message::message;
use crate::trace::Trace;

/// What stands before the first part.
pub(crate) fn stem(trace: &Trace) -> Phrase {
    message!(
        "part-stem",
        polynomial = math!("P(@) = @", trace.variable, polynomial(trace))
    )
}

/// The task's own words for a part, or else its instruction, after any second polynomial.
pub(crate) fn question(trace: &Trace, task: &Description<'_>) -> Phrase {
    let instruction = task.shared.instruction.clone();
    match &task.as_part {
        Some(own) => own.clone(),
        None if trace.second.is_some() => message!(
            "part-second",
            second = math!("g(@) = @", trace.variable, second(trace)),
            instruction = instruction
        ),
        None => instruction,
    }
}
