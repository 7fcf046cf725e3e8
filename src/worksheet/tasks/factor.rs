//! Factor completely over the rationals, or over the field that the options name.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Reach, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use super::root_boxes::pairs_of_roots;
use crate::Error;
use crate::document::{Atom, math};
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Given;
use crate::trace::{Factor, Field, School, Solution, SolveOptions, Trace};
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

pub(super) fn describe<'a>(trace: &'a Trace, solution: &'a Solution) -> Description<'a> {
    let field = trace.solve_options().over.unwrap_or(Field::Rational);
    let mut boxes = vec![factorisation(trace.variable, solution)];
    boxes.extend(pairs_of_roots(solution, field));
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
        answer: Answer::Factors(solution),
        boxes,
    }
}

/// P(x) = □(□x + □)(□x + □)…, in the one order that the prompt allows.
fn factorisation(variable: char, solution: &Solution) -> Boxes {
    let mut factors: Vec<&Factor> = solution.factors.iter().collect();
    factors.sort_by_cached_key(|Factor { coefficients, .. }| {
        (
            coefficients.degree(),
            coefficients.coefficients().cloned().collect::<Vec<_>>(),
        )
    });
    let mut entries = vec![Entry::number(math!("P(@) =", variable), &solution.constant)];
    for Factor {
        coefficients,
        multiplicity,
    } in factors
    {
        for _ in 0..*multiplicity {
            let mut terms = Entry::terms(
                Atom::Symbol('(').into(),
                &coefficients.to_rational(),
                coefficients.degree(),
                variable,
            );
            terms.last_mut().expect("a factor has terms").after = Atom::Symbol(')').into();
            entries.extend(terms);
        }
    }
    Boxes::new(message!("quiz-factors"), entries)
}

pub(super) fn mistakes<'a>(_: &Trace, solution: &'a Solution) -> Option<Mistakes<'a>> {
    Some(factors::factorisation(solution))
}
