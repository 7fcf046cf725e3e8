//! Sketch the graph.

use super::description::{Description, Room, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Sketch, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::SharesFactors,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sketch) -> Description<'a> {
    let search = Room::for_search(&step.factored);
    let lines = if trace.typed.is_some() {
        2
    } else {
        search.rows + search.lines
    };
    let marks = vec![
        mark(message!("mark-ends"), 1),
        mark(message!("mark-intercepts"), 2),
    ];
    Description::of_method(
        Shared::new(message!("all-sketch"), named_polynomials(trace)),
        lines,
        marks,
    )
}
