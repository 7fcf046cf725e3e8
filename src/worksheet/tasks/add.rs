//! Add two polynomials.

use super::description::{Description, Shared, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Sum, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Sum) -> Description<'a> {
    let shared = Shared::new(message!("all-add"), named_polynomials(trace));
    Description::of_method(shared, 3, Vec::new())
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Sum) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::sum(f, g, false))
}
