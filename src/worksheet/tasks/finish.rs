//! Solve an equation from one given root.

use super::description::{Description, Reach, Room, Shared, Working, named_equation, polynomial};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::algebra::{Rational, Surd};
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::{Given, KnownRoots};
use crate::trace::{GivenRoot, Question, SolveOptions, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "given-root", "over"],
    reading: Reading::WithNumbers(with_numbers),
    as_part: AsPart::GivesFactors,
};

/// The question that a sheet file asks with the key `given-root`.
fn with_numbers(given: Given, roots: Vec<Surd>) -> Result<Question, Error> {
    Ok(Question::Finish(KnownRoots {
        given,
        roots,
        stop_at_quadratic: None,
    }))
}

pub(super) fn work(asked: &KnownRoots, class: &SolveOptions) -> Result<Trace, Error> {
    let polynomial = asked.given.polynomial.primitive();
    let is_stray = |root: &&Surd| root.put_into(&polynomial) != Rational::default().into();
    if let Some(stray) = asked.roots.iter().find(is_stray) {
        return Err(Error::request(
            format!("{stray} is no root of this polynomial"),
            "check the given root and the coefficients",
        ));
    }
    let options = SolveOptions {
        rational_only: false,
        stop_at_quadratic: asked.stop_at_quadratic.unwrap_or(class.stop_at_quadratic),
        ..class.clone().widened_for(&asked.roots)
    }
    .with_given_roots(asked.roots.clone());
    Ok(solve_given(asked.given.clone(), None, &options))
}

/// Asks for the other roots of an equation, one of whose roots is given. The classical working gets
/// less room than a whole search would.
pub(super) fn describe<'a>(
    trace: &'a Trace,
    GivenRoot { root, .. }: GivenRoot<'a>,
) -> Description<'a> {
    let mut room = Room::for_search(trace);
    if !trace.follows_school_route() {
        room = Room {
            rows: room.rows.min(trace.coefficients.degree()),
            lines: 5,
        };
    }
    Description {
        question: message!(
            "task-finish",
            polynomial = polynomial(trace),
            number = &root
        ),
        shared: Shared::new(
            message!(
                "all-finish",
                field = trace.solve_options().roots_in().name()
            ),
            message!(
                "all-finish.item",
                equation = named_equation(trace),
                root = &root
            ),
        ),
        as_part: Some(message!(
            "part-finish",
            root = &root,
            solve = message!(
                "part-solve",
                field = trace.solve_options().roots_in().name()
            )
        )),
        room,
        working: Working::Solving(Reach::RealRoots),
        label: None,
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, given: GivenRoot<'a>) -> Option<Mistakes<'a>> {
    let options = trace.solve_options();
    Some(factors::roots(
        given.solution,
        &options.given_roots(),
        options.roots_in(),
    ))
}
