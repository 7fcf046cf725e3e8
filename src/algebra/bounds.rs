//! Quick bounds on roots, as powers of two, and the search that the classical rules share.

use super::{IntPoly, Integer, Ring};

/// An e with every |aₙ₋ₖ/aₙ| < 2^((e−1)k), over the chosen coefficients.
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
    &Integer::from(1)
        << exponent_bound(polynomial, |term| !term.is_zero())
            .unwrap_or(0)
            .max(0) as usize
}

/// An e with every positive root below 2ᵉ (Kioustelidis); `None` when the signs allow none.
pub(crate) fn positive_root_exponent(polynomial: &IntPoly) -> Option<i64> {
    let opposite = -polynomial.leader().sign();
    exponent_bound(polynomial, |term| term.sign() == opposite)
}

/// The least positive integer that passes a test which, once passed, stays passed.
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
