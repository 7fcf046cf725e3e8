//! Subtract one polynomial from another.

use super::add;
use super::description::Description;
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Sum, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sum) -> Description<'a> {
    add::described(trace, step, message!("all-subtract"))
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Sum) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::sum(f, g, true))
}
