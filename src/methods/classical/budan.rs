//! The Budan–Fourier theorem: the roots in (a, b] number V(a) − V(b), less an even number.

use std::collections::BTreeSet;

use crate::Error;
use crate::algebra::bounds::least_passing;
use crate::algebra::real::sign_at;
use crate::algebra::sturm::variations;
use crate::algebra::{IntPoly, Rational};
use crate::methods::finish::real_roots::isolated_roots;
use crate::methods::lesson::Lesson;
use crate::trace::operands::Numerical;
use crate::trace::{Budan, BudanRow, Trace};

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(budan(&f.cleared(), &asked.points)?))
}

/// The signs of f and its derivatives at the given points. With fewer than two, points are added so
/// that the table spans every loss of a sign change and sets each real root apart.
fn budan(polynomial: &IntPoly, given: &[Rational]) -> Result<Budan, Error> {
    let mut points: BTreeSet<Rational> = given.iter().cloned().collect();
    if points.len() < 2 {
        points.extend([
            -beyond_losses(&polynomial.reflected()),
            0.into(),
            beyond_losses(polynomial),
        ]);
        points.extend(
            isolated_roots(polynomial, 0)?
                .into_iter()
                .flat_map(|root| root.interval),
        );
    }
    let derivatives = polynomial.derivatives();
    Ok(Budan {
        rows: points.into_iter().map(|at| row(&derivatives, at)).collect(),
    })
}

/// The least positive integer at which f and all its derivatives have the leader's sign.
pub(crate) fn beyond_losses(polynomial: &IntPoly) -> Rational {
    let derivatives = polynomial.derivatives();
    least_passing(|at| {
        derivatives
            .iter()
            .all(|derivative| derivative.value_at(at).sign() == polynomial.leader().sign())
    })
    .into()
}

/// The signs of f and its derivatives at a point, and just before and after it. Just after the
/// point a zero takes the sign of its derivative, and just before it the opposite one.
pub(crate) fn row(derivatives: &[IntPoly], at: Rational) -> BudanRow {
    let signs: Vec<i8> = derivatives
        .iter()
        .map(|derivative| sign_at(derivative, &at))
        .collect();
    let [before, after] = [-1, 1].map(|side| {
        let mut filled = signs.clone();
        for order in (0..signs.len() - 1)
            .rev()
            .filter(|&order| signs[order] == 0)
        {
            filled[order] = side * filled[order + 1];
        }
        filled
    });
    let multiplicity = signs.iter().take_while(|&&sign| sign == 0).count();
    let non_real =
        variations(before.iter().copied()) - variations(after.iter().copied()) - multiplicity;
    BudanRow {
        at,
        signs,
        before,
        after,
        multiplicity,
        non_real,
    }
}
