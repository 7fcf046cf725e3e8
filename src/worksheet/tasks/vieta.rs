//! Write Viète's relations.

use super::description::{Answer, Boxes, Description, Room, Working, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::resources::message::message;
use crate::trace::{Trace, Vieta};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    setting.explained(None)
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Vieta) -> Description<'a> {
    Description {
        question: message!("task-vieta", polynomial = polynomial(trace)),
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method,
        answer: Answer::OfMethod,
        boxes: vec![Boxes::new(message!("quiz-sums"), step.sums.clone())],
    }
}
