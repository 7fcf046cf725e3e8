use super::without_roots;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::{determinant, resultant, sylvester};
use crate::algebra::lifting::rational_roots;
use crate::algebra::sturm::Counter;
use crate::algebra::symmetric::{from_power_sums, power_sum_of_sums};
use crate::algebra::{BiPoly, RatPoly, Rational, Ring, symmetric};
use crate::trace::{
    Combination, Elimination, Grid, Operation, PowerSums, Resultant, SquaredDifferences, Topic,
};
use crate::verify::{Check, proportional, same};

const MOST_SUMS: usize = 64;

/// f′/f is S₀/x + S₁/x² + …, so one long division gives all the sums.
fn sums_by_division(f: &RatPoly, count: usize) -> Check<Vec<Rational>> {
    ensure!(count <= MOST_SUMS, "there are too many sums");
    let (series, _) = (&RatPoly::monomial(1.into(), count) * &f.derivative())
        .divide(f)
        .ok_or("the polynomial is 0")?;
    Ok((0..count)
        .rev()
        .map(|power| series.coefficient(power))
        .collect())
}

pub(super) fn power_sums(step: &PowerSums, f: &RatPoly) -> Check {
    ensure!(
        step.sums.len() >= 2 && step.inverse_sums.is_empty() == f.coefficient(0).is_zero(),
        "sums are missing, or 0 has no inverse"
    );
    same(
        "the sums",
        &step.sums,
        &sums_by_division(f, step.sums.len())?,
    )?;
    same(
        "the sums of inverses",
        &step.inverse_sums[..],
        &sums_by_division(&f.reversed(), step.inverse_sums.len() + 1)?[1..],
    )
}

/// The polynomial of all the differences is zⁿ times the equation at z².
pub(super) fn squared_differences(step: &SquaredDifferences, f: &RatPoly) -> Check {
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

/// By Euclid's algorithm, with no determinant.
fn euclidean_resultant(f: &RatPoly, g: &RatPoly) -> Rational {
    match f.divide(g) {
        _ if g.degree() == 0 => g.leader().pow(f.degree()),
        Some((_, remainder)) if !remainder.is_zero() => {
            (g.leader().pow(f.degree() - remainder.degree()) * euclidean_resultant(g, &remainder))
                .alternate(f.degree() * g.degree())
        }
        _ => 0.into(),
    }
}

pub(super) fn resultant_of(
    step: &Resultant,
    f: &RatPoly,
    g: &RatPoly,
    with_discriminant: bool,
) -> Check {
    same("the matrix", &step.matrix, &sylvester(f, g, 0))?;
    same("the gcd", &step.gcd, &monic_gcd(f, g))?;
    let value = euclidean_resultant(f, g);
    let later = (1..=step.gcd.degree()).map(|k| determinant(sylvester(f, g, k)));
    same(
        "the subresultants",
        &step.subresultants,
        &[value.clone()].into_iter().chain(later).collect(),
    )?;
    same(
        "the discriminant",
        &step.discriminant,
        &with_discriminant.then(|| (value / f.leader()).alternate(f.degree() / 2)),
    )
}

pub(super) fn elimination(step: &Elimination) -> Check {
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

/// By the power sums of the new roots, with no resultant.
pub(super) fn combination(step: &Combination, f: &RatPoly, second: Option<&RatPoly>) -> Check {
    let operation = step.operation;
    ensure!(
        operation.takes_two() == second.is_some()
            && step.by.is_some() == (second.is_none() && operation != Operation::Inverse),
        "the operation has the wrong operands"
    );
    let by = step.by.clone().unwrap_or(1.into());
    let exponent = by
        .to_i64()
        .filter(|k| (1..=12).contains(k))
        .map(|k| k as usize)
        .ok_or("the exponent is out of range");
    let g = second
        .cloned()
        .unwrap_or_else(|| RatPoly::from_descending([1.into(), -&by]));
    ensure!(
        !matches!(operation, Operation::Quotient | Operation::Inverse)
            || !second.unwrap_or(f).coefficient(0).is_zero(),
        "0 has no inverse"
    );
    let degree = f.degree() * g.degree();
    let sums = |polynomial: &RatPoly| symmetric::power_sums(polynomial, degree);
    let added = |g: &RatPoly| {
        (1..=degree)
            .map(|k| power_sum_of_sums(&sums(f), &sums(g), k))
            .collect()
    };
    let multiplied = |g: &RatPoly| {
        sums(f)
            .into_iter()
            .zip(sums(g))
            .skip(1)
            .map(|(left, right)| left * right)
            .collect()
    };
    let right: Vec<Rational> = match operation {
        Operation::Sum | Operation::Shift => added(&g),
        Operation::Difference => added(&g.reflected()),
        Operation::Product | Operation::Scale => multiplied(&g),
        Operation::Quotient => multiplied(&g.reversed()),
        Operation::Inverse => sums(&f.reversed()).split_off(1),
        Operation::Power => symmetric::power_sums(f, degree * exponent?)
            .into_iter()
            .step_by(exponent?)
            .skip(1)
            .collect(),
        Operation::Root => {
            let (k, sums) = (exponent?, sums(f));
            (1..=degree * k)
                .map(|power| {
                    if power % k == 0 {
                        &sums[power / k] * &by
                    } else {
                        0.into()
                    }
                })
                .collect()
        }
    };
    same("the new polynomial", &step.result, &from_power_sums(&right))?;
    ensure!(
        step.partner.is_some() == (operation.takes_two() || operation == Operation::Power),
        "the second polynomial of the resultant is missing or extra"
    );
    let Some(partner) = &step.partner else {
        return Ok(());
    };
    let small = partner.degree() <= 12 && partner.coefficients().all(|term| term.degree() <= 12);
    ensure!(
        small && proportional(&resultant(&BiPoly::from_outer(f), partner), &step.result),
        "the resultant is not the new polynomial"
    );
    Ok(())
}
