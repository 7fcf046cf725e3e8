//! Rolle's separation. Between neighbouring roots of f′, f only rises or only falls. So it has one
//! root there if its sign changes, and otherwise none.

use crate::Error;
use crate::algebra::real::{all_roots, new_budget, sign_at};
use crate::algebra::sturm::{Counter, sign_at_infinity};
use crate::algebra::{RatPoly, Rational};
use crate::methods::finish::real_roots::isolated_roots;
use crate::methods::lesson::Lesson;
use crate::methods::refusals::require_simple_roots;
use crate::trace::operands::Numerical;
use crate::trace::{CriticalPoint, Rolle, Trace};

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(rolle(f, asked.digits)?))
}

/// Finds the sign of f at each real root of f′ and at both infinities, and an interval for each
/// root of f. It refuses a polynomial with a repeated root.
fn rolle(f: &RatPoly, places: usize) -> Result<Rolle, Error> {
    let polynomial = f.cleared();
    require_simple_roots(&polynomial)?;
    let (budget, zeros) = (&mut new_budget(), Counter::new(&polynomial));
    let mut critical = Vec::new();
    for (mut root, mut interval) in all_roots(&polynomial.derivative(), budget)? {
        let value = root.exact().map(|point| f.value_at(point));
        if let Some(point) = root.exact() {
            interval = [point.clone(), point.clone()];
        }
        // The sign at an irrational point is certain once f has no root near it.
        let mut finer = interval
            .iter()
            .filter_map(Rational::decimal_places)
            .max()
            .unwrap_or(0);
        while zeros.closed(&interval) > 0 {
            finer += 1;
            interval = root.bracket(finer, budget)?;
        }
        critical.push(CriticalPoint {
            sign: sign_at(&polynomial, &interval[0]),
            interval,
            value,
        });
    }
    Ok(Rolle {
        critical,
        far_signs: [-1, 1].map(|direction| sign_at_infinity(&polynomial, direction)),
        roots: isolated_roots(&polynomial, places)?,
    })
}
