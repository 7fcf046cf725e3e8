//! Solve an equation: every root that is sought, by the key's method.

use super::description::{Description, Reach, Room, Shared, Working, named_equation};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{Solution, SolveOptions, Trace};

pub(super) use super::roots::mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "over"],
    reading: Reading::Usual,
    as_part: AsPart::SharesFactors,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    let options = SolveOptions {
        rational_only: false,
        given_root: None,
        ..class.clone()
    };
    Ok(solve_given(given.clone(), None, &options))
}

pub(super) fn describe<'a>(trace: &'a Trace, _: &Solution) -> Description<'a> {
    let field = trace.solve_options().roots_in().name();
    Description {
        question: message!(
            "school-ask",
            equation = named_equation(trace),
            field = field
        ),
        shared: Shared::new(message!("all-solve", field = field), named_equation(trace)),
        as_part: Some(message!("part-solve", field = field)),
        room: Room::for_search(trace),
        working: Working::Solving(Reach::RealRoots),
        label: None,
    }
}
