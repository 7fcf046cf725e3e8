//! That each interval holds one root of f′, and that f keeps the stated sign there.

use crate::algebra::gcd::is_squarefree;
use crate::algebra::sturm::{Counter, sign_at_infinity};
use crate::trace::{Rolle, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::finish::real_roots::isolated;

/// Checks that the intervals hold the roots of f′, one each and in order, and that f has the stated
/// sign throughout each. Then it checks the signs at infinity and the roots of f.
pub(crate) fn check(step: &Rolle, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    let polynomial = f.cleared();
    ensure!(
        is_squarefree(&polynomial),
        "the polynomial has a repeated root"
    );
    let (zeros, turns) = (
        Counter::new(&polynomial),
        Counter::new(&polynomial.derivative()),
    );
    same(
        "the number of roots of f′",
        &step.critical.len(),
        &turns.all(),
    )?;
    for (point, later) in step.critical.iter().zip((0..turns.all()).rev()) {
        let [low, high] = &point.interval;
        ensure!(
            low <= high && turns.closed(&point.interval) == 1 && turns.above(high) == later,
            "[{low}, {high}] does not hold the next root of f′ alone"
        );
        ensure!(
            zeros.closed(&point.interval) == 0,
            "f does not keep its sign on [{low}, {high}]"
        );
        same(
            "the sign and value of f",
            &(point.sign, point.value.clone()),
            &(
                f.value_at(low).sign(),
                (low == high).then(|| f.value_at(low)),
            ),
        )?;
    }
    same(
        "the signs at infinity",
        &step.far_signs,
        &[-1, 1].map(|direction| sign_at_infinity(&polynomial, direction)),
    )?;
    isolated(&step.roots, &polynomial, zeros.all(), None)
}
