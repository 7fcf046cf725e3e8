//! Find all the rational roots.

use super::description::{
    Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{Solution, SolveOptions, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::FindsRoots,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    let options = SolveOptions {
        stop_at_quadratic: class.stop_at_quadratic,
        school: class.school,
        ..class.search_only()
    };
    Ok(solve_given(given.clone(), None, &options))
}

pub(super) fn describe<'a>(trace: &'a Trace, _: &Solution) -> Description<'a> {
    Description {
        question: message!("task-roots", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-roots"), named_polynomials(trace)),
        as_part: None,
        room: Room::for_search(trace),
        working: Working::Solving(Reach::Factors),
        label: None,
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, solution: &'a Solution) -> Option<Mistakes<'a>> {
    Some(factors::roots(
        solution,
        &[],
        trace.solve_options().roots_in(),
    ))
}
