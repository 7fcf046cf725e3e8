//! The ends and the crossings of a graph, by the polynomial's signs between its roots.

use super::sign_table::samples;
use crate::trace::{Sketch, Trace};
use crate::verify::check::{Check, same};
use crate::verify::nested::check_nested;

/// Checks the factoring, and then the ends, the crossings and the intercept against values of the
/// polynomial. The graph crosses at a root exactly when the signs on its two sides differ.
pub(crate) fn check(step: &Sketch, trace: &Trace) -> Check {
    let polynomial = &trace.coefficients;
    let roots = check_nested(&step.factored, polynomial)?
        .real_roots
        .as_deref()
        .unwrap_or_default();
    let signs: Vec<i8> = samples(roots)
        .iter()
        .map(|at| polynomial.value_at(at).sign())
        .collect();
    same(
        "the signs at the ends",
        &step.ends,
        &[signs[0], signs[signs.len() - 1]],
    )?;
    same(
        "the crossings",
        &step.crosses,
        &signs.windows(2).map(|pair| pair[0] != pair[1]).collect(),
    )?;
    same(
        "the intercept",
        &step.intercept,
        &polynomial.value_at(&0.into()),
    )
}
