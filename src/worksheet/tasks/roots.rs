//! Find all the rational roots.

use super::boxes::Boxes;
use super::description::{
    Answer, Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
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
        school: setting.key_options.school,
        ..setting.search_options()
    }))
}

pub(super) fn describe<'a>(trace: &'a Trace, solution: &'a Solution) -> Description<'a> {
    // An empty list has no boxes, so its length is asked for instead.
    let boxes = match &solution.rational_roots[..] {
        [] => Boxes::count(message!("quiz-root-count"), 0),
        roots => Boxes::numbered(
            message!("quiz-roots"),
            trace.variable,
            roots.iter().map(|root| &root.value),
        ),
    };
    Description {
        question: message!("task-roots", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-roots"), named_polynomials(trace)),
        room: Room::for_search(trace),
        working: Working::Solving(Reach::Factors),
        answer: Answer::RationalRoots(solution),
        boxes: vec![boxes],
    }
}
