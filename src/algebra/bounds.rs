//! Quick bounds on roots, as powers of two, and the search that the classical rules share.
//!
//! If |aₙ₋ₖ/aₙ| < (B/2)ᵏ for every k, then at |x| ≥ B the lower terms add up to less than (1/2 +
//! 1/4 + …) of the leading one, so x is no root. For positive x, only the terms whose sign is
//! opposite to the leader's can cancel it.

use super::{IntPoly, Integer, Ring};

/// An e for which B = 2ᵉ serves the chosen coefficients, judged by their lengths in bits alone.
fn exponent_bound(polynomial: &IntPoly, counts: impl Fn(&Integer) -> bool) -> Option<i64> {
    let leader_bits = polynomial.leader().bits() as i64;
    let terms = polynomial
        .coefficients()
        .zip(0..)
        .skip(1)
        .filter(|(term, _)| counts(term));
    terms
        .map(|(term, k)| (term.bits() as i64 - leader_bits + k).div_euclid(k) + 1)
        .max()
}

/// A power of two above the size of every root, real or not (Fujiwara).
pub(crate) fn modulus_bound(polynomial: &IntPoly) -> Integer {
    let exponent = exponent_bound(polynomial, |term| !term.is_zero()).unwrap_or(0);
    &Integer::from(1) << exponent.max(0) as usize
}

/// An e with every positive root below 2ᵉ (Kioustelidis); `None` when the signs allow none.
pub(crate) fn positive_root_exponent(polynomial: &IntPoly) -> Option<i64> {
    let opposite = -polynomial.leader().sign();
    exponent_bound(polynomial, |term| term.sign() == opposite)
}

/// The least positive integer that passes a test which, once passed, stays passed. It is found by
/// doubling until one passes, and then halving the gap.
pub(crate) fn least_passing(passes: impl Fn(&Integer) -> bool) -> Integer {
    let (mut failing, mut passing) = (Integer::from(0), Integer::from(1));
    while !passes(&passing) {
        (failing, passing) = (passing.clone(), passing * 2);
    }
    while &passing - &failing > 1 {
        let middle = (&passing + &failing) >> 1;
        if passes(&middle) {
            passing = middle
        } else {
            failing = middle
        }
    }
    passing
}
