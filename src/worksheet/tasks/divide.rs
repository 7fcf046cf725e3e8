//! Divide by a second, drawn polynomial.

use super::description::{Answer, Boxes, Description, Room, Working, polynomial, second};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::resources::message::message;
use crate::trace::{Division, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let partner = setting.draw_partner();
    setting.explained(Some(partner))
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Division) -> Description<'a> {
    // The boxes of the remainder must not tell its degree.
    let highest_remainder = trace
        .second
        .as_ref()
        .map_or(0, |divisor| divisor.degree().saturating_sub(1));
    Description {
        question: message!(
            "task-divide",
            polynomial = polynomial(trace),
            second = second(trace)
        ),
        room: Room::lines(3 + 2 * trace.coefficients.degree()),
        working: Working::Method,
        answer: Answer::OfMethod,
        boxes: vec![
            Boxes::coefficients(
                message!("quiz-quotient"),
                &step.quotient,
                step.quotient.degree(),
            ),
            Boxes::coefficients(
                message!("quiz-remainder"),
                &step.remainder,
                highest_remainder,
            ),
        ],
    }
}
