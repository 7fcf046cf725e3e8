//! Newton's exclusion rules.
//!
//! If p/q is a root, then P(x) = (qx − p)·Q(x) with integer coefficients in Q. So p − aq divides
//! P(a) for every integer a. The test is made at 1 and at −1. Where P is 0 every candidate would
//! pass, so the test moves outwards.

use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::{Exclusion, ExclusionRow, ModuloThree, TestPoint};

pub(crate) fn exclusion(polynomial: &IntPoly, candidates: Vec<Rational>) -> Exclusion {
    let mut roots_met = Vec::new();
    let points = [1, -1].map(|direction| {
        let mut at = Integer::from(direction);
        loop {
            let value = polynomial.value_at(&at);
            if !value.is_zero() {
                return TestPoint { at, value };
            }
            roots_met.push(at.clone());
            at = at + direction;
        }
    });
    let rows = candidates
        .into_iter()
        .map(|candidate| row(candidate, &points))
        .collect();
    Exclusion {
        roots_met,
        points,
        rows,
    }
}

fn row(candidate: Rational, points: &[TestPoint; 2]) -> ExclusionRow {
    let mut divisors = Vec::with_capacity(2);
    let mut passes = true;
    for point in points {
        let divisor = candidate.numerator() - &point.at * candidate.denominator();
        passes = divisor.divides(&point.value);
        divisors.push(divisor);
        if !passes {
            break;
        }
    }
    ExclusionRow {
        candidate,
        divisors,
        passes,
    }
}

/// Modulo 3, every integer is −1, 0 or 1, and P has the same value at it as at that number. So if
/// 3 divides none of those three values, no integer is a root.
pub(crate) fn modulo_three(polynomial: &IntPoly) -> Option<ModuloThree> {
    let values = [-1, 0, 1].map(|at| polynomial.value_at(&at.into()));
    values
        .iter()
        .all(|value| value.residue(3) != 0)
        .then_some(ModuloThree { values })
}
