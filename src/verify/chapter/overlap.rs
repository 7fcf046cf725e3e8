//! The overlap of two inequalities, by putting a number from each stretch into both.

use super::sign_table::samples;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::real::sign_at;
use crate::trace::{FinalAnswer, Overlap, RealRoot, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::nested::{check_nested, check_within};

/// Checks the two traces within the step, and gives the solutions of the chain.
pub(crate) fn check(step: &Overlap, first: &Trace) -> Check<FinalAnswer> {
    let second = &*step.second;
    ensure!(
        first.variable == second.variable,
        "the two inequalities have different unknowns"
    );
    check_within(second)?;
    let product = check_nested(&step.product, &(&first.coefficients * &second.coefficients))?;
    let roots = product.real_roots.as_deref().unwrap_or_default();
    let (own, other) = (holds_along(first, roots)?, holds_along(second, roots)?);
    let both: Vec<bool> = own
        .iter()
        .zip(other)
        .map(|(&own, other)| own && other)
        .collect();
    same("where both hold", &step.holds, &both)?;
    Ok(answer::set(roots, &both))
}

/// Where the inequality holds, from the signs of its polynomial between these roots and at them.
fn holds_along(trace: &Trace, roots: &[RealRoot]) -> Check<Vec<bool>> {
    let relation = trace.relation.ok_or("this is no inequality")?;
    let whole = trace.coefficients.cleared();
    let simple = squarefree_part(&trace.coefficients.primitive());
    let points = samples(roots);
    let mut signs = vec![sign_at(&whole, &points[0])];
    for pair in points.windows(2) {
        let is_own_root = sign_at(&simple, &pair[0]) != sign_at(&simple, &pair[1]);
        let after = sign_at(&whole, &pair[1]);
        signs.extend([if is_own_root { 0 } else { after }, after]);
    }
    Ok(signs
        .into_iter()
        .map(|sign| answer::satisfies(relation, sign))
        .collect())
}
