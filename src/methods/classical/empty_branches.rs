//! The branches of Lagrange's continued fractions that hold no root.
//!
//! By Budan's theorem, roots can lie between q and q + 1 only if f(x + q + 1) has fewer sign
//! changes than f(x + q). Each such interval starts a branch. By Vincent's theorem every branch
//! comes down to one sign change, which is a root, or to none: then the roots that it suggested are
//! not real.

use crate::algebra::bounds::modulus_bound;
use crate::algebra::sturm::coefficient_variations;
use crate::algebra::{IntPoly, Integer};
use crate::trace::EmptyBranch;

/// Follows every branch, on both sides of 0, and gives those that end without a root. The
/// polynomial must have only simple roots, and no rational one.
pub(super) fn empty_branches(polynomial: &IntPoly) -> Vec<EmptyBranch> {
    let mut found = Vec::new();
    let mut open = vec![
        (false, Vec::new(), polynomial.clone()),
        (true, Vec::new(), polynomial.reflected()),
    ];
    while let Some((negative, before, f)) = open.pop() {
        // After the first quotient, the unknown is greater than 1.
        let least = Integer::from(i64::from(!before.is_empty()));
        if changes_above(&f, &least) < 2 {
            continue;
        }
        for (quotient, lost) in losses(&f, least) {
            let transformed = f.shifted(&quotient).reversed().with_positive_leader();
            let quotients = [&before[..], &[quotient]].concat();
            if changes_above(&transformed, &1.into()) == 0 {
                found.push(EmptyBranch {
                    negative,
                    quotients,
                    lost,
                    transformed,
                });
            } else {
                open.push((negative, quotients, transformed));
            }
        }
    }
    found.sort_by_key(|branch| (!branch.negative, branch.quotients.clone()));
    found
}

fn changes_above(f: &IntPoly, point: &Integer) -> usize {
    coefficient_variations(&f.shifted(point))
}

/// Each q from `least` on that loses sign changes on the way to q + 1, and how many. The changes
/// only fall, so halving finds them.
fn losses(f: &IntPoly, least: Integer) -> Vec<(Integer, usize)> {
    let mut found = Vec::new();
    let mut intervals = vec![[least, modulus_bound(f) + 1]];
    while let Some([low, high]) = intervals.pop() {
        let lost = changes_above(f, &low) - changes_above(f, &high);
        if lost > 0 && &high - &low == 1 {
            found.push((low, lost));
        } else if lost > 0 {
            let middle = (&low + &high) >> 1;
            intervals.extend([[middle.clone(), high], [low, middle]]);
        }
    }
    found
}
