//! List the possible rational roots.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Candidates, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    Ok(setting.solved(&setting.search_options()))
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Candidates) -> Description<'a> {
    let all = Formula::signed_set(&step.positive);
    Description {
        question: message!("task-candidates", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-candidates"), named_polynomials(trace)),
        room: Room::lines(3 + step.count / 16),
        working: Working::Solving(Reach::Candidates),
        answer: Answer::of_stage(trace, message!("equals", equation = all)),
        boxes: vec![Boxes::new(
            message!("quiz-candidates"),
            step.positive
                .iter()
                .map(|size| Entry::number(math!("±"), size)),
        )],
    }
}
