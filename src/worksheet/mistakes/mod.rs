//! What each named mistake really gives on a problem. A seed's options rest on the order of the
//! slips here, so that order may not change.

pub(super) mod arithmetic;
pub(super) mod coefficients;
pub(super) mod factors;
pub(super) mod letters;
mod recipe;

pub(super) use recipe::{Made, Mistakes};

use crate::trace::Trace;

/// The mistakes of a task that is never multiple choice.
pub(super) fn none<'a, Data>(_: &'a Trace, _: Data) -> Option<Mistakes<'a>> {
    None
}
