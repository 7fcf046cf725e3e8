//! Newton's exclusion rules, test by test.

use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::Exclusion;
use crate::verify::check::{Check, same};

/// Checks the two test points, and each candidate's tests as far as its first failure. Gives the
/// candidates that pass.
pub(crate) fn check(
    step: &Exclusion,
    polynomial: &IntPoly,
    pool: &[Rational],
) -> Check<Vec<Rational>> {
    let mut met = Vec::new();
    for (point, direction) in step.points.iter().zip([1, -1]) {
        let mut outwards = (1..).map(|size| Integer::from(size * direction)).peekable();
        met.extend(std::iter::from_fn(|| {
            outwards.next_if(|at| polynomial.value_at(at).is_zero())
        }));
        same("the test point", &Some(point.at.clone()), &outwards.next())?;
        same(
            format_args!("P({})", point.at),
            &point.value,
            &polynomial.value_at(&point.at),
        )?;
    }
    same("the roots met", &step.roots_met, &met)?;
    same(
        "the candidates tested",
        &step
            .rows
            .iter()
            .map(|row| &row.candidate)
            .collect::<Vec<_>>(),
        &pool.iter().collect(),
    )?;
    for row in &step.rows {
        let right = step
            .points
            .each_ref()
            .map(|point| row.candidate.numerator() - &point.at * row.candidate.denominator());
        let failure = (0..2).find(|&index| !right[index].divides(&step.points[index].value));
        same(
            format_args!("the divisors for {}", row.candidate),
            &row.divisors[..],
            &right[..=failure.unwrap_or(1)],
        )?;
        same(
            format_args!("whether {} passes", row.candidate),
            &row.passes,
            &failure.is_none(),
        )?;
    }
    Ok(step
        .rows
        .iter()
        .filter(|row| row.passes)
        .map(|row| row.candidate.clone())
        .collect())
}
