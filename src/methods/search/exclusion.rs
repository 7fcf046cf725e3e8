//! Newton's exclusion rules: for any integer a, a root p/q makes p − aq divide P(a).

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
    let passes = points.iter().all(|point| {
        let divisor = candidate.numerator() - &point.at * candidate.denominator();
        let divides = divisor.divides(&point.value);
        divisors.push(divisor);
        divides
    });
    ExclusionRow {
        candidate,
        divisors,
        passes,
    }
}

/// Every integer is −1, 0 or 1 modulo 3, and so is its value under P.
pub(crate) fn modulo_three(polynomial: &IntPoly) -> Option<ModuloThree> {
    let values = [-1, 0, 1].map(|at| polynomial.value_at(&at.into()));
    values
        .iter()
        .all(|value| value.residue(3) != 0)
        .then_some(ModuloThree { values })
}
