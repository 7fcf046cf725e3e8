//! Power sums, by a long division and not by Newton's identities.

use crate::algebra::{RatPoly, Rational, Ring};
use crate::trace::{PowerSums, Trace};
use crate::verify::check::{Check, ensure, same};

const MOST_SUMS: usize = 64;

pub(crate) fn check(step: &PowerSums, trace: &Trace) -> Check {
    let f = &trace.coefficients;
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

/// The first `count` power sums of the roots, from S₀ on. f′/f is S₀/x + S₁/x² + …, so one long
/// division gives them all.
pub(super) fn sums_by_division(f: &RatPoly, count: usize) -> Check<Vec<Rational>> {
    ensure!(count <= MOST_SUMS, "there are too many sums");
    let (series, _) = (&RatPoly::monomial(1.into(), count) * &f.derivative())
        .divide(f)
        .ok_or("the polynomial is 0")?;
    Ok((0..count)
        .rev()
        .map(|power| series.coefficient(power))
        .collect())
}
