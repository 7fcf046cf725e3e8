//! The rational roots and the candidates, worked out afresh for the steps that only state them.

use super::check::{Check, same};
use crate::algebra::divisors::{divisors, factorisation, fraction_count};
use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::rational_roots;
use crate::algebra::{IntPoly, Rational};

/// Every rational root, as often as it divides.
pub(super) fn roots_with_repeats(polynomial: &IntPoly) -> Vec<Rational> {
    let repeats = |root: Rational| {
        let factor = IntPoly::with_root(&root);
        std::iter::successors(polynomial.cofactor(&factor), move |rest| {
            rest.cofactor(&factor)
        })
        .map(move |_| root.clone())
    };
    rational_roots(polynomial)
        .into_iter()
        .flat_map(repeats)
        .collect()
}

/// The candidates ±p/q for a rational root, ascending. It fails if they are too many to list, or if
/// the constant or the leader cannot be factored.
pub(super) fn all_candidates(polynomial: &IntPoly) -> Check<Vec<Rational>> {
    let primes = factorisation(&polynomial.coefficient(0)).zip(factorisation(&polynomial.leader()));
    let (top, bottom) = primes
        .filter(|(top, bottom)| fraction_count(top, bottom) <= 10_000)
        .ok_or("the candidates cannot be listed")?;
    let mut all = std::collections::BTreeSet::new();
    for q in divisors(&bottom) {
        all.extend(
            divisors(&top)
                .into_iter()
                .flat_map(|p| [-&p, p])
                .map(|p| Rational::new(p, q.clone())),
        );
    }
    Ok(all.into_iter().collect())
}

/// The polynomial with each root once and without its rational roots. It fails unless `roots` are
/// just those.
pub(super) fn without_roots(polynomial: &IntPoly, roots: &[Rational]) -> Check<IntPoly> {
    same("the rational roots", roots, &rational_roots(polynomial)[..])?;
    let linear: Vec<IntPoly> = roots.iter().map(IntPoly::with_root).collect();
    Ok(squarefree_part(polynomial)
        .cofactor(&IntPoly::product(&linear))
        .ok_or("a root does not divide")?)
}
