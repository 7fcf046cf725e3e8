//! An exercise of a school chapter: its one step.

use super::chapter::{
    build, gcd, multiplicity, related, remainder, sign_change, sketch, symmetric, unknowns, value,
};
use super::check::{Check, ensure};
use super::steps::Steps;
use crate::algebra::RatPoly;
use crate::trace::Topic;

pub(super) fn check(topic: Topic, steps: &mut Steps<'_>) -> Check {
    let trace = steps.trace;
    let is_small = |input: &RatPoly| {
        input.degree() <= *topic.profile().degrees.end() && input.bits() <= MOST_BITS
    };
    ensure!(
        [&trace.coefficients]
            .into_iter()
            .chain(&trace.second)
            .all(is_small),
        "a polynomial is outside the method's limits"
    );
    let p = &trace.coefficients;
    match topic {
        Topic::Value => value::check(steps.take()?, p),
        Topic::Multiplicity => multiplicity::check(steps.take()?, trace),
        Topic::SignChange => sign_change::check(steps.take()?, p),
        Topic::Gcd => gcd::check(steps.take()?, trace),
        Topic::Build => build::check(steps.take()?, p),
        Topic::Sketch => sketch::check(steps.take()?, p),
        Topic::Unknowns => unknowns::check(steps.take()?, trace.variable),
        Topic::Remainder => remainder::check(steps.take()?, trace),
        Topic::Symmetric => symmetric::check(steps.take()?, trace),
        Topic::Related => related::check(steps.take()?),
        _ => unreachable!("not a topic of the chapter"),
    }
}

/// A polynomial that is built from its roots has longer coefficients than one that is typed.
const MOST_BITS: usize = 4000;
