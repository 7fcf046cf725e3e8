//! Solve an equation from one given root.

use super::description::{
    Answer, Description, Reach, Room, Shared, Working, named_equation, polynomial,
};
use super::recipe::{Recipe, RootsWanted, Setting, nonzero_roots};
use super::root_boxes::all_roots;
use crate::Error;
use crate::algebra::{Rational, Surd};
use crate::resources::message::message;
use crate::trace::{GivenRoot, SolveOptions, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let given = if setting.chosen.is_empty() {
        pair_to_give(setting).into_iter().collect()
    } else {
        setting.chosen.to_vec()
    };
    if let Some(stray) = given.iter().find(|root| {
        root.put_into(&setting.problem.polynomial.primitive()) != Rational::default().into()
    }) {
        return Err(Error::request(
            format!("{stray} is no root of this polynomial"),
            "check the given root and the coefficients",
        ));
    }
    if !given.is_empty() {
        let options = SolveOptions {
            rational_only: false,
            ..setting.key_options.clone()
        };
        return Ok(setting.solved(&options.with_given_roots(given)));
    }
    let searched = setting.solved(&setting.search_options());
    let mut roots = nonzero_roots(&searched);
    // A whole root is the easier one to divide by.
    if roots.iter().any(Rational::is_integer) {
        roots.retain(Rational::is_integer);
    }
    if roots.is_empty() {
        return Err(setting.refusal("it has no rational root other than 0"));
    }
    // Generator 2 has measured the work that follows the greatest root.
    let place = if setting.generator == 1 {
        setting.draw.below(roots.len())
    } else {
        roots.len() - 1
    };
    let given = roots.swap_remove(place);
    Ok(setting.solved(&SolveOptions {
        given_root: Some(given),
        rational_only: false,
        // With a root given, schools go on by the quadratic formula, but they first divide by it.
        stop_at_quadratic: searched.normalised().degree() > 2,
        ..setting.key_options.clone()
    }))
}

/// In a course, an irrational or complex root is given if there is one and more is left to find.
fn pair_to_give(setting: &Setting<'_>) -> Option<Surd> {
    let options = setting.key_options;
    let polynomial = &setting.problem.polynomial;
    if options.school.is_none() || setting.generator == 1 || polynomial.degree() < 3 {
        return None;
    }
    let factors = setting.solved(&SolveOptions::default()).result?.factors;
    let quadratics = factors
        .iter()
        .filter(|factor| factor.coefficients.degree() == 2);
    quadratics
        .map(|factor| Surd::quadratic_roots(&factor.coefficients)[1].clone())
        .find(|root| options.roots_in().holds(root))
}

pub(super) fn describe<'a>(
    trace: &'a Trace,
    GivenRoot { root, solution }: GivenRoot<'a>,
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
        room,
        working: Working::Solving(Reach::RealRoots),
        answer: Answer::Everything(solution),
        boxes: all_roots(trace, root.to_rational(), solution),
    }
}
