//! Find bounds for the real roots.

use super::description::{
    Description, Reach, Room, Shared, Working, by_rule, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{BoundRule, Bounds, SolveOptions, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    let mut options = class.search_only();
    // The options of the key cannot turn the task off.
    if options.bounds == BoundRule::None {
        options.bounds = BoundRule::default();
    }
    Ok(solve_given(given.clone(), None, &options))
}

pub(super) fn describe<'a>(trace: &'a Trace, _: &Bounds) -> Description<'a> {
    Description {
        question: message!(
            "task-bounds",
            polynomial = polynomial(trace),
            rule = by_rule(trace)
        ),
        shared: Shared::new(
            message!("all-bounds", rule = by_rule(trace)),
            named_polynomials(trace),
        ),
        as_part: None,
        room: Room::lines(8),
        working: Working::Solving(Reach::Bounds),
        label: None,
    }
}
