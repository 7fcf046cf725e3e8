//! Find the value at a number, by the remainder theorem.

use super::description::{Description, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::math;
use crate::resources::message::message;
use crate::trace::{Evaluation, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "at"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Evaluation) -> Description<'a> {
    let item = math!(
        "@, ~ @ = @",
        named_polynomials(trace),
        trace.variable,
        &step.at
    );
    let marks = vec![mark(message!("mark-division"), 2)];
    Description::of_method(
        Shared::new(message!("all-value"), item),
        4 + 2 * step.division.stages.len(),
        marks,
    )
    .with_part(message!("part-value", value = math!("P(@)", &step.at)))
    .labelled(message!("quiz-value"), math!("P(@) =", &step.at))
}

pub(super) fn mistakes<'a>(trace: &'a Trace, step: &'a Evaluation) -> Option<Mistakes<'a>> {
    Some(arithmetic::value(&trace.coefficients, &step.at))
}
