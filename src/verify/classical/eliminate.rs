//! An elimination: the common factor, the resultant, and each value put back.

use super::eliminate_variants;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::{resultant, sylvester};
use crate::algebra::lifting::rational_roots;
use crate::algebra::{BiPoly, Rational, Ring};
use crate::trace::{Elimination, Topic, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::known_roots::without_roots;

/// Checks that the common factor is taken out in full, and finds the matrix and the resultant
/// again. Then it checks any older method's working, and the partners of each rational value.
pub(crate) fn check(step: &Elimination, _: &Trace) -> Check {
    let fits = |equation: &BiPoly| {
        Topic::Eliminate
            .profile()
            .degrees
            .contains(&equation.total_degree())
            && equation.coefficients().all(|term| term.bits() <= 120)
    };
    ensure!(
        crate::resources::letters::is_variable(step.second_variable)
            && step.system.iter().all(fits),
        "the system is outside the method's limits"
    );
    same(
        "the reduced system",
        &step.reduced.clone().map(Some),
        &step
            .system
            .each_ref()
            .map(|equation| equation.divide_exactly(&step.common)),
    )?;
    let [f, g] = &step.reduced;
    ensure!(f.gcd(g) == BiPoly::of(&[1]), "a common factor is left");
    same("the matrix", &step.matrix, &sylvester(f, g, 0))?;
    same("the resultant", &step.resultant, &resultant(f, g))?;
    if let Some(working) = &step.variant {
        eliminate_variants::check(working, step)?;
    }
    let values: Vec<Rational> = step
        .solutions
        .iter()
        .map(|solution| solution.value.clone())
        .collect();
    same(
        "the unsolved part",
        &step.unsolved,
        &without_roots(&step.resultant.cleared(), &values)?
            .to_rational()
            .monic(),
    )?;
    for solution in &step.solutions {
        same(
            format_args!("the gcd at {}", solution.value),
            &solution.gcd,
            &monic_gcd(&f.at_inner(&solution.value), &g.at_inner(&solution.value)),
        )?;
        same(
            format_args!("the partners of {}", solution.value),
            &solution.partners,
            &rational_roots(&solution.gcd.cleared()),
        )?;
    }
    Ok(())
}
