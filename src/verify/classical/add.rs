//! A sum or a difference, by undoing it.

use crate::trace::{Sum, Topic, Trace};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Sum, trace: &Trace) -> Check {
    let [f, g] = trace.polynomials();
    if trace.topic == Some(Topic::Subtract) {
        same("the difference plus the second", &(&step.result + g), f)
    } else {
        same("the sum less the second", &(&step.result - g), f)
    }
}
