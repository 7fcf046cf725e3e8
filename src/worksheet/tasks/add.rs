//! Add two polynomials.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::algebra::RatPoly;
use crate::document::{Formula, Phrase};
use crate::resources::message::message;
use crate::trace::{Sum, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sum) -> Description<'a> {
    described(trace, step, message!("all-add"))
}

pub(super) fn described<'a>(trace: &'a Trace, step: &Sum, instruction: Phrase) -> Description<'a> {
    let degree = trace
        .coefficients
        .degree()
        .max(trace.second.as_ref().map_or(0, RatPoly::degree));
    let terms = Entry::terms(Formula::default(), &step.result, degree, trace.variable);
    let boxes = vec![Boxes::new(message!("quiz-polynomial"), terms)];
    Description::of_method(
        Shared::new(instruction, named_polynomials(trace)),
        3,
        Vec::new(),
        boxes,
    )
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Sum) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::sum(f, g, false))
}
