//! Each transformed polynomial and convergent, and that the quotients belong to a root.

use super::empty_branches;
use crate::algebra::sturm::Counter;
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::{ContinuedFractions, Expansion, Leap, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::known_roots::without_roots;

/// Checks that every irrational real root has one expansion, and then the empty branches. Quotients
/// belong to a root exactly when the last transformed polynomial has a root above 1.
pub(crate) fn check(step: &ContinuedFractions, trace: &Trace) -> Check {
    let f = &trace.coefficients.primitive();
    same(
        "the polynomial",
        &step.polynomial,
        &without_roots(f, &step.rational_roots)?,
    )?;
    same(
        "the number of roots expanded",
        &step.roots.len(),
        &Counter::new(&step.polynomial).all(),
    )?;
    for root in &step.roots {
        let start = if root.negative {
            step.polynomial.reflected().with_positive_leader()
        } else {
            step.polynomial.clone()
        };
        let last = expansion(root, &start)?;
        let alike = step
            .roots
            .iter()
            .filter(|other| other.negative == root.negative && other.rows == root.rows)
            .count();
        ensure!(
            step.roots[0].rows.len() == root.rows.len()
                && Counter::new(last).above(&1.into()) == alike,
            "these are not the quotients of a root"
        );
    }
    step.empty_branches
        .iter()
        .try_for_each(|branch| empty_branches::check(branch, &step.polynomial))
}

/// Checks the rows of one expansion and any leap after them, and gives the last transformed
/// polynomial. Each convergent is found again by folding the fraction up from its last quotient.
fn expansion<'a>(root: &'a Expansion, start: &'a IntPoly) -> Check<&'a IntPoly> {
    let mut polynomial = start;
    for (index, row) in root.rows.iter().enumerate() {
        ensure!(
            row.quotient >= i64::from(index > 0),
            "quotient {} is too small",
            index + 1
        );
        polynomial = &row.transformed;
        let before = index
            .checked_sub(1)
            .map_or(start, |before| &root.rows[before].transformed);
        same(
            format_args!("transformed polynomial {}", index + 1),
            polynomial,
            &before
                .composed(&IntPoly::with_root(&(-&row.quotient).into()))
                .reversed()
                .with_positive_leader(),
        )?;
        let folded = root.rows[..index]
            .iter()
            .rev()
            .fold(Rational::from(&row.quotient), |tail, row| {
                Rational::from(1) / tail + Rational::from(&row.quotient)
            });
        same(
            format_args!("convergent {}", index + 1),
            &row.convergent,
            &folded,
        )?;
    }
    ensure!(!root.rows.is_empty(), "there is no quotient");
    root.leap
        .iter()
        .try_for_each(|found| leap(found, root, start, polynomial))?;
    Ok(polynomial)
}

/// Checks the quotients that were found at once: the estimate against its formula, and that the
/// accepted quotients are both the estimate's and those of a root.
fn leap(leap: &Leap, root: &Expansion, start: &IntPoly, last: &IntPoly) -> Check {
    let count = root.rows.len();
    let point = &root.rows[count - 1].convergent;
    let taylor = start.to_rational().shifted(point);
    same(
        "f, f′ and f″",
        &leap.values,
        &[
            taylor.coefficient(0),
            taylor.coefficient(1),
            taylor.coefficient(2) * 2,
        ],
    )?;
    let [value, slope, bend] = &leap.values;
    let q = Rational::from(point.denominator());
    let q_before = Rational::from(count.checked_sub(2).map_or(Integer::from(0), |before| {
        root.rows[before].convergent.denominator()
    }));
    ensure!(
        !slope.is_zero()
            && ((&leap.estimate * &q + q_before) * q * value * slope * 2).alternate(count)
                == slope.pow(2) * 2 - value * bend,
        "the estimate is wrong"
    );
    let (mut rest, mut polynomial) = (Some(leap.estimate.clone()), last.clone());
    for quotient in &leap.accepted {
        let complete = rest
            .filter(|complete| complete.floor() == *quotient && *quotient >= 1)
            .ok_or_else(|| format!("{quotient} is not the estimate's next quotient"))?;
        rest = Rational::from(1).divide_exactly(&(complete - Rational::from(quotient)));
        polynomial = polynomial.shifted(quotient).reversed();
    }
    ensure!(
        Counter::new(&polynomial).above(&1.into()) > 0,
        "the accepted quotients are not those of a root"
    );
    Ok(())
}
