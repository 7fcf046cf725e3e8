//! The equation of squared differences, by a resultant and not by power sums.

use super::power_sums::sums_by_division;
use crate::algebra::determinant::resultant;
use crate::algebra::sturm::Counter;
use crate::algebra::{BiPoly, RatPoly, Rational, Ring};
use crate::trace::{Grid, SquaredDifferences, Trace};
use crate::verify::check::{Check, ensure, same};

/// Finds the equation again, and checks the power sums and the grid. A resultant gives the
/// polynomial of all the differences of the roots, which is zⁿ times the equation at z².
pub(crate) fn check(step: &SquaredDifferences, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    let pairs = f.degree() * (f.degree() - 1) / 2;
    same(
        "the power sums",
        &step.sums,
        &sums_by_division(f, 2 * pairs + 1)?,
    )?;
    let moved = BiPoly::from_outer(f).composed(&BiPoly::from_descending([
        RatPoly::of(&[1]),
        RatPoly::of(&[1, 0]),
    ]));
    let differences = resultant(&BiPoly::from_outer(f), &moved);
    let equation = RatPoly::from_ascending(
        differences
            .ascending()
            .iter()
            .skip(f.degree())
            .step_by(2)
            .cloned()
            .collect(),
    );
    same("the equation", &step.equation, &equation.monic())?;
    same(
        "the sums σ",
        &step.sigmas[..],
        &sums_by_division(&equation, pairs + 1)?[1..],
    )?;
    ensure!(
        step.grid.is_none() == equation.coefficient(0).is_zero(),
        "there is a grid exactly when no root repeats"
    );
    step.grid
        .iter()
        .try_for_each(|found| grid(found, &f.monic(), &step.equation))
}

/// Checks Cauchy's grid: that the radius bounds the roots, that the step is short enough, and that
/// each real root has a cell of its own.
fn grid(grid: &Grid, monic: &RatPoly, equation: &RatPoly) -> Check {
    let excess =
        grid.radius.pow(monic.degree()) * 2 - monic.map(Rational::abs).value_at(&grid.radius);
    ensure!(
        grid.radius > 0 && excess > 0,
        "the radius does not bound the roots"
    );
    same(
        "Cauchy's bound",
        &grid.least_square,
        &(equation.coefficient(0).abs() / (&grid.radius * 2).pow(2 * equation.degree() - 2)),
    )?;
    ensure!(
        grid.step > 0 && grid.step.pow(2) <= grid.least_square,
        "the step is too long"
    );
    let zeros = Counter::new(&monic.cleared());
    let is_cell = |cell: &[Rational; 2]| {
        (&cell[0] / &grid.step).is_integer()
            && &cell[1] - &cell[0] == grid.step
            && zeros.half_open(cell) == 1
    };
    ensure!(
        grid.cells.len() == zeros.all()
            && grid.cells.iter().all(is_cell)
            && grid.cells.is_sorted_by(|left, right| left < right),
        "the cells are not those of the roots"
    );
    Ok(())
}
