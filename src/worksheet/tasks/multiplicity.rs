//! Find how often a given number is a root.

use super::description::{Description, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Multiplicity, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "at"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

/// Asks how often the number is a root. Where typed factors show that, no division is needed, so
/// none gets room or marks.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Multiplicity) -> Description<'a> {
    let item = math!(
        "@, ~ @ = @",
        named_polynomials(trace),
        trace.variable,
        &step.at
    );
    // The room must not tell how many divisions there are.
    let lines = if step.divisions.is_empty() {
        2
    } else {
        2 + 2 * trace.coefficients.degree()
    };
    let marks = if step.divisions.is_empty() {
        Vec::new()
    } else {
        vec![mark(message!("mark-division"), 3)]
    };
    Description::of_method(
        Shared::new(message!("all-multiplicity"), item),
        lines,
        marks,
    )
    .with_part(message!("part-multiplicity", number = &step.at))
    .labelled(message!("quiz-multiplicity"), Formula::default())
}

pub(super) fn mistakes<'a>(trace: &'a Trace, step: &'a Multiplicity) -> Option<Mistakes<'a>> {
    Some(arithmetic::multiplicity(&trace.coefficients, step))
}
