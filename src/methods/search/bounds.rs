//! Bounds on real roots, by the rules of Laguerre, Newton, Maclaurin, Lagrange, Bret and Cauchy.
//!
//! Laguerre's and Newton's rules search for the least integer L at which a row has no negative
//! entry. The row writes P as a sum of terms that are all positive beyond L, so no root lies there.
//! The other four are formulas for a point beyond which the positive terms outweigh the negative
//! ones. The lower bound is minus the upper bound of P(−x).

use crate::algebra::bounds::{least_passing, modulus_bound};
use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::{Bound, BoundRatio, BoundRow, BoundRule, Bounds};

/// A search up to here shows every row; a longer one, the first three and the last two.
const ALL_ROWS_UP_TO: i64 = 10;
/// The most bits that a row of the search may take.
const MOST_ROW_BITS: u64 = 20_000_000;
/// Newton's rule evaluates every derivative, so its search has a limit on work too.
const MOST_NEWTON_WORK: u64 = 4_000_000_000;

/// The upper and lower bounds by one rule, and those of the ascending candidates that lie strictly
/// between them. `None` when the rows would be too large. Needs a positive leader and a₀ ≠ 0.
pub(crate) fn bounds(
    polynomial: &IntPoly,
    rule: BoundRule,
    candidates: &[Rational],
) -> Option<Bounds> {
    let upper = upper_bound(polynomial.clone(), rule)?;
    let lower = upper_bound(polynomial.reflected().with_positive_leader(), rule)?;
    let (low, high) = (Rational::from(-&lower.value), Rational::from(&upper.value));
    let inside = &candidates[candidates.partition_point(|value| *value <= low)
        ..candidates.partition_point(|value| *value < high)];
    let (integers, fractions) = inside.iter().cloned().partition(Rational::is_integer);
    Some(Bounds {
        upper,
        lower,
        integers,
        fractions,
    })
}

/// An integer above every positive root, with its working: the rows of the search for Laguerre's
/// and Newton's rules, and the formula's ratio for the others. `None` if the rows would be too much
/// work.
pub(crate) fn upper_bound(polynomial: IntPoly, rule: BoundRule) -> Option<Bound> {
    if !matches!(rule, BoundRule::Laguerre | BoundRule::Newton) {
        let ratio = ratio(&polynomial, rule);
        let value = ratio.as_ref().map_or(0.into(), |ratio| {
            least_passing(|root| root.pow(ratio.index) * &ratio.against >= ratio.size) + 1
        });
        return Some(Bound {
            rule,
            polynomial,
            value,
            rows: Vec::new(),
            ratio,
        });
    }
    // These products may not fit the word of a browser, which has 32 bits.
    let sizes = [
        polynomial.degree(),
        polynomial.bits(),
        modulus_bound(&polynomial).bits(),
    ];
    let [degree, bits, point_bits] = sizes.map(|size| size as u64);
    let row_bits = degree * (degree * point_bits / 2 + bits);
    if row_bits > MOST_ROW_BITS
        || rule == BoundRule::Newton
            && row_bits.saturating_mul(degree * point_bits * (1 + point_bits / 64)) / 16
                > MOST_NEWTON_WORK
    {
        return None;
    }
    let derivatives = if rule == BoundRule::Newton {
        polynomial.derivatives()
    } else {
        Vec::new()
    };
    let row = |at: Integer| {
        if rule == BoundRule::Newton {
            newton_row(&derivatives, at)
        } else {
            laguerre_row(&polynomial, at)
        }
    };
    let rows = shown_rows(row);
    let value = rows.last()?.at.clone();
    Some(Bound {
        rule,
        polynomial,
        value,
        rows,
        ratio: None,
    })
}

/// Searches for the least positive integer whose row passes, and gives the rows to show. The last
/// of them is that row.
fn shown_rows(row: impl Fn(Integer) -> BoundRow) -> Vec<BoundRow> {
    let mut rows = Vec::new();
    for at in 1..=ALL_ROWS_UP_TO {
        rows.push(row(at.into()));
        if rows.last().is_some_and(|last| last.passes) {
            return rows;
        }
    }
    let bound = least_passing(|at| *at > ALL_ROWS_UP_TO && row(at.clone()).passes);
    rows.truncate(3);
    rows.extend([&bound - 1, bound].map(row));
    rows
}

/// Synthetic division by x − `at`, up to the first negative entry.
fn laguerre_row(polynomial: &IntPoly, at: Integer) -> BoundRow {
    let mut cells = Vec::with_capacity(polynomial.degree() + 1);
    let mut entry = Integer::from(0);
    for term in polynomial.coefficients() {
        entry = entry * &at + term;
        cells.push(entry.clone());
        if entry < 0 {
            break;
        }
    }
    BoundRow {
        at,
        cells,
        passes: entry > 0,
    }
}

/// P, P′, P″, … at the point, up to the first that is negative.
fn newton_row(derivatives: &[IntPoly], at: Integer) -> BoundRow {
    let mut cells = Vec::with_capacity(derivatives.len());
    for derivative in derivatives {
        let value = derivative.value_at(&at);
        let is_negative = value < 0;
        cells.push(value);
        if is_negative {
            return BoundRow {
                at,
                cells,
                passes: false,
            };
        }
    }
    let passes = cells[0] > 0;
    BoundRow { at, cells, passes }
}

/// The ratio in the rule's formula, with the index of the root that is taken of it. `None` when no
/// coefficient is negative, as there is then no positive root to bound.
fn ratio(polynomial: &IntPoly, rule: BoundRule) -> Option<BoundRatio> {
    let first_negative = polynomial.coefficients().position(|term| term.sign() < 0)?;
    if rule == BoundRule::Cauchy {
        let size = polynomial.coefficients().skip(1).map(Integer::abs).max()?;
        return Some(BoundRatio {
            size,
            against: polynomial.leader(),
            index: 1,
        });
    }
    if rule != BoundRule::Bret {
        let index = if rule == BoundRule::Lagrange {
            first_negative
        } else {
            1
        };
        return Some(BoundRatio {
            size: -polynomial.coefficients().min()?.clone(),
            against: polynomial.leader(),
            index,
        });
    }
    let mut largest = BoundRatio {
        size: 0.into(),
        against: 1.into(),
        index: 1,
    };
    let mut positive = Integer::from(0);
    for term in polynomial.coefficients() {
        if term.sign() > 0 {
            positive += term;
        } else if -term * &largest.against > &largest.size * &positive {
            (largest.size, largest.against) = (-term, positive.clone());
        }
    }
    Some(largest)
}
