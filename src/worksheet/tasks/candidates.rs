//! List the possible rational roots.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::document::{Formula, math};
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{Candidates, SolveOptions, Trace};
use crate::worksheet::mistakes::{Mistakes, coefficients};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    Ok(solve_given(given.clone(), None, &class.search_only()))
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Candidates) -> Description<'a> {
    let all = Formula::signed_set(&step.positive);
    Description {
        question: message!("task-candidates", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-candidates"), named_polynomials(trace)),
        as_part: None,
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

pub(super) fn mistakes<'a>(trace: &'a Trace, step: &'a Candidates) -> Option<Mistakes<'a>> {
    coefficients::candidates(step, trace.normalised())
}
