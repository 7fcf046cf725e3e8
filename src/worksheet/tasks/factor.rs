//! Factor completely over the rationals, or over the field that the options name.

use super::description::{
    Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{Field, School, Solution, SolveOptions, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "over"],
    reading: Reading::Usual,
    as_part: AsPart::SharesFactors,
};

pub(super) fn work(given: &Given, class: &SolveOptions) -> Result<Trace, Error> {
    let school = class.school.map(|school| School {
        factoring: true,
        ..school
    });
    let options = SolveOptions {
        school,
        over: class.over.or(school.map(|_| Field::Rational)),
        rational_only: false,
        given_root: None,
        ..class.clone()
    };
    Ok(solve_given(given.clone(), None, &options))
}

pub(super) fn describe<'a>(trace: &'a Trace, _: &Solution) -> Description<'a> {
    let field = trace.solve_options().over.unwrap_or(Field::Rational);

    Description {
        question: match field {
            Field::Rational => message!("task-factor", polynomial = polynomial(trace)),
            _ => message!(
                "task-factor-over",
                polynomial = polynomial(trace),
                field = field.name()
            ),
        },
        shared: Shared::new(
            message!("all-factor", field = field.name()),
            named_polynomials(trace),
        ),
        as_part: None,
        room: Room::for_search(trace),
        working: Working::Solving(Reach::Factors),
        label: None,
    }
}

pub(super) fn mistakes<'a>(_: &Trace, solution: &'a Solution) -> Option<Mistakes<'a>> {
    Some(factors::factorisation(solution))
}
