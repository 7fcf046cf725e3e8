//! The squares around the non-real roots: as many as there are roots above the axis, apart, and
//! with a root in each. So each has exactly one.

use crate::algebra::complex::{Square, are_apart, new_budget};
use crate::algebra::work::{Budget, Exhausted};
use crate::trace::{
    ComplexRoot, ComplexRoots, Factor, MAX_PLACES, RealRoots, Skip, SkipReason, Stage,
    all_complex_roots,
};
use crate::verify::check::{Check, ensure, same};
use crate::verify::steps::Steps;

/// Checks each higher factor's step. Gives the non-real roots of all the factors, unless they were
/// skipped.
pub(crate) fn working(
    steps: &mut Steps<'_>,
    factors: &[Factor],
    places: usize,
) -> Check<Option<Vec<ComplexRoot>>> {
    ensure!(places <= MAX_PLACES, "there are too many digits");
    let skipped = Skip::new(Stage::ComplexRoots, SkipReason::TooMuchWork);
    if steps.take_if(|skip: &Skip| *skip == skipped).is_some() {
        return Ok(None);
    }
    let (mut checked, budget) = (Vec::new(), &mut new_budget());
    for real in steps
        .trace
        .steps_of::<RealRoots>()
        .filter(|real| real.non_real > 0)
    {
        let step: &ComplexRoots = steps.take()?;
        same("the polynomial", &step.polynomial, &real.polynomial)?;
        same(
            "the number of roots above the axis",
            &step.roots.len(),
            &(real.non_real / 2),
        )?;
        check(step, places, budget)?;
        checked.push(step);
    }
    Ok(Some(all_complex_roots(factors, &checked, places)))
}

/// Checks that the squares lie apart and above the real axis, that each holds a root, and that each
/// root's decimals are correctly rounded.
pub(crate) fn check(step: &ComplexRoots, places: usize, budget: &mut Budget) -> Check {
    let too_long = |_: Exhausted| "the squares cannot be checked within the allowance";
    let squares: Vec<Square<'_>> = step
        .roots
        .iter()
        .map(|root| Square {
            centre: &root.centre,
            radius: &step.radius,
        })
        .collect();
    ensure!(
        step.radius > 0 && squares.iter().all(Square::is_above_the_axis),
        "a square is not above the real axis"
    );
    ensure!(
        squares.is_sorted_by_key(|square| square.centre) && are_apart(&squares),
        "the squares overlap or are out of order"
    );
    for ((square, root), place) in squares.iter().zip(&step.roots).zip(1..) {
        ensure!(
            square
                .holds_root(&step.polynomial, budget)
                .map_err(too_long)?,
            "square {place} is not shown to hold a root"
        );
        let rounded = square
            .rounded(&step.polynomial, places, budget)
            .map_err(too_long)?;
        let rounded =
            rounded.ok_or_else(|| format!("square {place} is too large to fix the rounding"))?;
        same(
            format_args!("the decimals of root {place}"),
            &root.decimals,
            &rounded,
        )?;
    }
    Ok(())
}
