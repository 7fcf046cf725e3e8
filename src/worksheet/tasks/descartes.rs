//! Apply Descartes' rule of signs.

use super::description::{Answer, Boxes, Description, Room, Working, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::Rational;
use crate::resources::message::message;
use crate::trace::{Descartes, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    setting.explained(None)
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Descartes) -> Description<'a> {
    let changes = step.changes.map(Rational::from_count);
    Description {
        question: message!("task-descartes", polynomial = polynomial(trace)),
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method,
        answer: Answer::OfMethod,
        boxes: vec![Boxes::new(message!("quiz-changes"), changes.into())],
    }
}
