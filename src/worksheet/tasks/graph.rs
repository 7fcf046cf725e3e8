//! Find a polynomial from its graph, on which its zeros and one more point are marked.

use super::build;
use super::description::{Description, Shared, Working, mark};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Build, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Build) -> Description<'a> {
    let item = message!("all-graph.item", degree = trace.coefficients.degree());
    let marks = [vec![mark(message!("mark-reading"), 2)], build::marks(step)].concat();
    Description {
        working: Working::FromGraph(marks),
        ..Description::of_method(Shared::new(message!("all-graph"), item), 4, Vec::new())
    }
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Build) -> Option<Mistakes<'a>> {
    Some(factors::built(step))
}
