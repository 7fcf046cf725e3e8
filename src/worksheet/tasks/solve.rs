//! Solve an equation: every root that is sought, by the key's method.

use super::description::{Answer, Description, Reach, Room, Shared, Working, named_equation};
use super::recipe::{Recipe, RootsWanted, Setting};
use super::root_boxes::all_roots;
use crate::Error;
use crate::resources::message::message;
use crate::trace::{Solution, SolveOptions, Task, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::Any,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let options = SolveOptions {
        rational_only: false,
        given_root: None,
        ..setting.key_options.clone()
    };
    // Of all the tasks, only this one keeps an equation as the teacher typed it.
    Ok(crate::methods::solve(setting.problem, &options).with_task(Task::plain(setting.kind)))
}

pub(super) fn describe<'a>(trace: &'a Trace, solution: &'a Solution) -> Description<'a> {
    let field = trace.solve_options().roots_in().name();
    Description {
        question: message!(
            "school-ask",
            equation = named_equation(trace),
            field = field
        ),
        shared: Shared::new(message!("all-solve", field = field), named_equation(trace)),
        room: Room::for_search(trace),
        working: Working::Solving(Reach::RealRoots),
        answer: Answer::Everything(solution),
        boxes: all_roots(trace, None, solution),
    }
}
