//! Find a coefficient of a cubic from a relation between its roots.

use super::description::{Description, Shared, mark};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Related, RootRelation, Trace};
use crate::worksheet::mistakes::{Mistakes, letters};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "given", "variable"],
    reading: Reading::Lettered,
    as_part: AsPart::Never,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Related) -> Description<'a> {
    let relation = match step.relation {
        RootRelation::Arithmetic => "arithmetic",
        RootRelation::Geometric => "geometric",
        RootRelation::Opposite => "opposite",
        RootRelation::Reciprocal => "reciprocal",
        RootRelation::Double => "double",
    };
    let equation = math!("@ = 0", Formula::lettered(&step.polynomial, trace.variable));
    let item = message!("all-related.item", equation = equation, relation = relation);
    // The options are all of the coefficient.
    let instruction = if trace.choices().is_empty() {
        message!("all-related", lettered = !step.system.letters.is_empty())
    } else {
        message!("all-related-coefficient")
    };
    let marks = vec![
        mark(message!("mark-sums"), 2),
        mark(message!("mark-values"), 1),
        mark(message!("mark-roots"), 2),
    ];
    Description::of_method(Shared::new(instruction, item), 9, marks)
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Related) -> Option<Mistakes<'a>> {
    letters::related(step)
}
