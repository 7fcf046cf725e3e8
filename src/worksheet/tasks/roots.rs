//! Find all the rational roots.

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
        stop_at_quadratic: setting.key_options.stop_at_quadratic,
        ..setting.search_options()
    }))
}

pub(super) fn describe<'a>(trace: &'a Trace, solution: &'a Solution) -> Description<'a> {
    Description {
        question: message!("task-roots", polynomial = polynomial(trace)),
        room: Room::for_search(trace),
        working: Working::Solving(Reach::Factors),
        answer: Answer::RationalRoots(solution),
        boxes: vec![Boxes::rational_roots(solution)],
    }
}
