//! What each named mistake really gives on a problem. A seed's options rest on the order of the
//! slips here, so that order may not change.

mod arithmetic;
mod coefficients;
mod factors;
mod letters;
mod recipe;

pub(super) use recipe::{Made, Mistakes};

use crate::trace::{Exercise, Trace};

/// `None` for a task that has no wrong options.
pub(super) fn of(trace: &Trace) -> Option<Mistakes<'_>> {
    let (f, g, options) = (
        &trace.coefficients,
        trace.second.as_ref(),
        trace.solve_options(),
    );
    Some(match trace.exercise()? {
        Exercise::Solve(solution) | Exercise::Roots(solution) => {
            factors::roots(solution, &[], options.roots_in())
        }
        Exercise::Finish(given) => {
            factors::roots(given.solution, &options.given_roots(), options.roots_in())
        }
        Exercise::Factor(solution) => factors::factorisation(solution),
        Exercise::Inequality(_) => factors::inequality(trace.result.as_ref()?, trace.relation?),
        Exercise::Build(step) | Exercise::Graph(step) => factors::built(step),
        Exercise::Gcd(step) => factors::common_divisor(step),
        Exercise::Add(_) => arithmetic::sum(f, g?, false),
        Exercise::Subtract(_) => arithmetic::sum(f, g?, true),
        Exercise::Multiply(_) => arithmetic::product(f, g?),
        Exercise::Divide(_) | Exercise::Synthetic(_) => arithmetic::division(f, g?),
        Exercise::Value(step) => arithmetic::value(f, &step.at),
        Exercise::Multiplicity(step) => arithmetic::multiplicity(f, step),
        Exercise::Candidates(step) => coefficients::candidates(step, trace.normalised())?,
        Exercise::Symmetric(step) => coefficients::symmetric(step, f),
        Exercise::Unknowns(step) => letters::unknowns(step),
        Exercise::Remainder(step) => letters::remainder(step),
        Exercise::Related(step) => letters::related(step)?,
        _ => return None,
    })
}
