//! Show that a root lies between two numbers, and halve the interval.

use super::description::{Description, Mark, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{SignChange, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "at", "terms"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &SignChange) -> Description<'a> {
    let ends = Formula::enclosed('[', step.ends.iter().map(|end| &end.at), ']');
    let instruction = match step.interval {
        Some(_) => message!("all-sign-change", count = step.middles.len()),
        None => message!("all-sign-change.whether"),
    };
    Description::of_method(
        Shared::new(instruction, math!("@, ~ @", named_polynomials(trace), ends)),
        4 + step.middles.len(),
        marks(step),
    )
}

fn marks(step: &SignChange) -> Vec<Mark> {
    let halving = mark(message!("mark-halving"), step.middles.len());
    let mut marks = vec![mark(message!("mark-values"), 2)];
    marks.extend((!step.middles.is_empty()).then_some(halving));
    marks
}
