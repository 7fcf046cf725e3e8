//! Apply Descartes' rule of signs.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Descartes, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Descartes) -> Description<'a> {
    let possible = |(changes, positive): (usize, bool)| {
        Boxes::new(
            message!("quiz-possible", positive = positive),
            [
                Entry::count(message!("quiz-at-most"), changes),
                Entry::count(message!("quiz-at-least"), changes % 2),
            ],
        )
    };
    Description {
        question: message!("task-descartes", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-descartes"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method(Vec::new()),
        answer: Answer::OfMethod,
        boxes: step
            .changes
            .into_iter()
            .zip([true, false])
            .map(possible)
            .collect(),
    }
}
