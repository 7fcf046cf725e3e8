//! Solves an equation: normalises it, finds its rational roots by the classical search or the
//! school route, and finishes what is left.

use super::chapter::sign_table::sign_table;
use super::classical::cardano::cardano;
use super::classical::ferrari::ferrari;
use super::rational_roots::search;
use super::route::follow;
use super::search::normalise::normalise;
use super::solution::finish;
use crate::algebra::IntPoly;
use crate::algebra::forms::for_radicals;
use crate::algebra::work::Exhausted;
use crate::trace::operands::Given;
use crate::trace::{
    MAX_PLACES, MOST_EXPLAINED_BITS, Relation, Skip, SkipReason, SolveOptions, Stage, Step, Trace,
};

/// Solves the equation or, with a relation, the inequality. It finds the rational roots on the
/// school route or by the classical search, finishes what is left, and adds any table of signs.
pub(crate) fn solve_given(
    given: Given,
    relation: Option<Relation>,
    options: &SolveOptions,
) -> Trace {
    let Given {
        variable,
        polynomial,
        typed,
    } = given;
    let options = suited(relation, options);
    let normalised = normalise(&polynomial);
    let typed = typed.filter(|_| options.school.is_some());
    let routed = follow(&polynomial, typed.as_ref(), &options);
    let typed = typed.filter(|_| routed.is_some());
    let (mut steps, found) = routed.unwrap_or_else(|| {
        let skipped = options
            .school
            .map(|_| Skip::new(Stage::SchoolRoute, SkipReason::TooMuchWork).into());
        let mut steps = skipped
            .into_iter()
            .chain([normalised.clone().into()])
            .collect();
        let found = search(&normalised, &options, &mut steps);
        (steps, found)
    });
    let result = finish(&normalised, found, &options, &mut steps);
    if options.radicals && !options.rational_only {
        let factors = result.factors.iter().map(|factor| &factor.coefficients);
        steps.extend(
            for_radicals(&normalised.polynomial, factors)
                .into_iter()
                .map(|factor| by_radicals(factor, options.digits)),
        );
    }
    steps.extend(relation.and_then(|_| sign_table(&result)).map(Step::from));
    Trace {
        relation,
        typed,
        options: Some(options),
        result: Some(result),
        ..Trace::new(variable, polynomial, steps)
    }
    .with_answer()
}

/// The step that solves a cubic by Cardano's method, or a quartic by Ferrari's. It is a skip if
/// that is too much work, or if the coefficients are longer than `explain` takes, as nobody could
/// read the formula then.
fn by_radicals(factor: &IntPoly, places: usize) -> Step {
    let step = match factor.degree() {
        _ if factor.bits() > MOST_EXPLAINED_BITS => Err(Exhausted),
        3 => cardano(factor, places).map(Step::from),
        _ => ferrari(factor, places).map(Step::from),
    };
    step.unwrap_or_else(|Exhausted| Skip::new(Stage::Radicals, SkipReason::TooMuchWork).into())
}

/// The options, adjusted to the problem and to the limit on decimal places. Whatever they say, an
/// inequality is factored over the real numbers, and further given roots need the school route.
pub(super) fn suited(relation: Option<Relation>, options: &SolveOptions) -> SolveOptions {
    let options = SolveOptions {
        digits: options.digits.min(MAX_PLACES),
        ..options.clone()
    };
    if relation.is_some() {
        options.for_real_factors()
    } else if options.more_given_roots.is_empty() {
        options
    } else {
        SolveOptions {
            school: Some(options.school.unwrap_or_default()),
            ..options
        }
    }
}
