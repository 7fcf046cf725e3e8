//! The signs of the derivatives, read from the Taylor expansion at each point.

use crate::algebra::sturm::variations;
use crate::algebra::{RatPoly, Rational};
use crate::trace::{Budan, BudanRow, Trace};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Budan, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    rows(&step.rows, f)
}

/// Checks each row of signs, with the roots that it shows at its point. Near a point, a derivative
/// has the sign of its first Taylor term that is not 0.
pub(super) fn rows(rows: &[BudanRow], f: &RatPoly) -> Check {
    ensure!(
        rows.len() >= 2 && rows.is_sorted_by(|left, right| left.at < right.at),
        "the points are too few or out of order"
    );
    for row in rows {
        let signs: Vec<i8> = f
            .shifted(&row.at)
            .ascending()
            .iter()
            .map(Rational::sign)
            .collect();
        let zeros_from =
            |order: usize| signs[order..].iter().take_while(|&&sign| sign == 0).count();
        let after: Vec<i8> = (0..signs.len())
            .map(|order| signs[order + zeros_from(order)])
            .collect();
        let before: Vec<i8> = (0..signs.len())
            .map(|order| {
                if zeros_from(order) % 2 == 0 {
                    after[order]
                } else {
                    -after[order]
                }
            })
            .collect();
        same(
            format_args!("the signs at, before and after {}", row.at),
            &[&row.signs, &row.before, &row.after],
            &[&signs, &before, &after],
        )?;
        same(
            format_args!("the multiplicity of {}", row.at),
            &row.multiplicity,
            &zeros_from(0),
        )?;
        same(
            format_args!("the non-real roots at {}", row.at),
            &row.non_real,
            &(variations(before) - variations(after) - row.multiplicity),
        )?;
    }
    Ok(())
}
