//! List the possible rational roots.

use super::description::{
    Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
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
    Description {
        question: message!("task-candidates", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-candidates"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(3 + step.count / 16),
        working: Working::Solving(Reach::Candidates),
        label: None,
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, step: &'a Candidates) -> Option<Mistakes<'a>> {
    coefficients::candidates(step, trace.normalised())
}
