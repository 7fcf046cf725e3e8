//! Factor completely over the rationals.

use super::description::{Answer, Boxes, Description, Reach, Room, Working, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::resources::message::message;
use crate::trace::{Solution, SolveOptions, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::Any,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    Ok(setting.solved(&SolveOptions {
        rational_only: false,
        given_root: None,
        ..setting.key_options.clone()
    }))
}

pub(super) fn describe<'a>(trace: &'a Trace, solution: &'a Solution) -> Description<'a> {
    Description {
        question: message!("task-factor", polynomial = polynomial(trace)),
        room: Room::for_search(trace),
        working: Working::Solving(Reach::Factors),
        answer: Answer::Factors(solution),
        boxes: Boxes::roots_and_cofactor(solution),
    }
}
