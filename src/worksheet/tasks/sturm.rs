//! Count the real roots with a Sturm chain.

use super::description::{
    Description, Label, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::Formula;
use crate::resources::message::message;
use crate::trace::{Sturm, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Sturm) -> Description<'a> {
    Description {
        question: message!("task-sturm", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-sturm"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(3 + 2 * trace.coefficients.degree()),
        working: Working::Method(Vec::new()),
        label: Some(Label {
            prompt: message!("quiz-real-count"),
            opening: Formula::default(),
        }),
    }
}
