//! The equation of the squared differences of the roots, and Cauchy's step for separating them.
//!
//! The power sums of the roots give those of their squared differences by the binomial theorem, and
//! Newton's identities turn these into an equation. Its constant term bounds the least distance
//! between two roots, so a grid of that step has at most one root in each cell.

use crate::Error;
use crate::algebra::bounds::least_passing;
use crate::algebra::real::{all_roots, new_budget};
use crate::algebra::symmetric::{from_power_sums, power_sum_of_sums, power_sums};
use crate::algebra::{RatPoly, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Given;
use crate::trace::{Grid, SquaredDifferences, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(squared_differences(&given.polynomial)?))
}

/// The equation whose roots are the squared differences of the roots of f. Unless a root repeats,
/// it comes with a grid that separates the real roots.
fn squared_differences(f: &RatPoly) -> Result<SquaredDifferences, Error> {
    let pairs = f.degree() * (f.degree() - 1) / 2;
    let sums = power_sums(f, 2 * pairs);
    let negated: Vec<Rational> = sums
        .iter()
        .enumerate()
        .map(|(k, sum)| sum.clone().alternate(k))
        .collect();
    let sigmas: Vec<Rational> = (1..=pairs)
        .map(|k| power_sum_of_sums(&sums, &negated, 2 * k) / 2)
        .collect();
    let equation = from_power_sums(&sigmas);
    let discriminant = equation.coefficient(0).abs();
    let grid = if discriminant.is_zero() {
        None
    } else {
        Some(grid(&f.monic(), discriminant, pairs)?)
    };
    Ok(SquaredDifferences {
        sums,
        sigmas,
        equation,
        grid,
    })
}

/// Cauchy's grid, whose step is no longer than the distance between any two roots, and the cell of
/// each real root. With every root within ρ of 0, no squared difference exceeds (2ρ)², so none is
/// below |disc|/(2ρ)^(2·pairs − 2).
fn grid(monic: &RatPoly, discriminant: Rational, pairs: usize) -> Result<Grid, Error> {
    let sizes = monic.map(Rational::abs);
    let diameter = Rational::from(least_passing(|diameter| {
        let radius = Rational::from(diameter) / 2;
        radius.pow(monic.degree()) * 2 > sizes.value_at(&radius)
    }));
    let least_square = discriminant / diameter.pow(2 * pairs - 2);
    let per_unit = least_passing(|count| Rational::from(count.pow(2)) * &least_square >= 1);
    let budget = &mut new_budget();
    let mut cells = Vec::new();
    for (mut root, _) in all_roots(&monic.cleared(), budget)? {
        let above = root.ceil_times(&per_unit, budget)?;
        cells.push([&above - 1, above].map(|end| Rational::new(end, per_unit.clone())));
    }
    Ok(Grid {
        radius: diameter / 2,
        least_square,
        step: Rational::new(1.into(), per_unit),
        cells,
    })
}
