//! Candidates from the roots modulo a prime, for when divisors are hopeless.

use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::{fraction_above, lift_roots, numerator_bound};
use crate::algebra::{IntPoly, Integer};
use crate::trace::{LiftedRoot, Lifting};

/// Lifts each root modulo a prime to the one fraction that it can stand for. That fraction is kept
/// as a candidate if its numerator divides the constant term. Needs a₀ ≠ 0.
pub(crate) fn lifting(polynomial: &IntPoly) -> Lifting {
    let squarefree = squarefree_part(polynomial);
    let lifted = lift_roots(&squarefree);
    let prime = Integer::from_u64(lifted.prime);
    let modulus = prime.pow(lifted.exponent);
    let row = |(residue, lifted): (u64, Integer)| {
        let candidate = fraction_above(&squarefree, &lifted, &modulus);
        let kept = candidate.numerator().divides(&squarefree.coefficient(0));
        LiftedRoot {
            residue: Integer::from_u64(residue),
            lifted,
            candidate,
            kept,
        }
    };
    let rows = lifted.roots.into_iter().map(row).collect();
    Lifting {
        bound: numerator_bound(&squarefree),
        squarefree,
        prime,
        exponent: lifted.exponent,
        rows,
    }
}
