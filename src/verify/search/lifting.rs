//! That lifting leaves no rational root out.

use std::collections::BTreeSet;

use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::{numerator_bound, simple_roots_modulo, value_modulo};
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::Lifting;
use crate::verify::check::{Check, ensure, same};
use crate::verify::primes::small_prime_of;

/// Checks the roots modulo the prime, their lifts and their fractions, and gives the fractions that
/// are kept. None is missed, since a simple root modulo p has just one lift, and a rational root
/// above it can only be the fraction named.
pub(crate) fn check(step: &Lifting, polynomial: &IntPoly) -> Check<Vec<Rational>> {
    let simple = &step.squarefree;
    same(
        "the polynomial without repeated roots",
        simple,
        &squarefree_part(polynomial),
    )?;
    same("the bound", &step.bound, &numerator_bound(simple))?;
    let prime = small_prime_of(&step.prime)?;
    ensure!(
        (1..=step.bound.bits() + 2).contains(&step.exponent),
        "the exponent is out of range"
    );
    let modulus = step.prime.pow(step.exponent);
    ensure!(
        modulus > &step.bound * 2 && step.prime.pow(step.exponent - 1) <= &step.bound * 2,
        "the modulus is not the first power above twice the bound"
    );
    let residues = simple_roots_modulo(simple, prime)
        .ok_or("the prime divides the leader, or has a repeated root")?;
    same(
        "the roots modulo the prime",
        &step
            .rows
            .iter()
            .map(|row| row.residue.clone())
            .collect::<Vec<_>>(),
        &residues.into_iter().map(Integer::from_u64).collect(),
    )?;
    let mut kept = BTreeSet::new();
    for row in &step.rows {
        let is_lift = row.lifted.modulo(&modulus) == row.lifted
            && row.lifted.modulo(&step.prime) == row.residue
            && value_modulo(simple, &row.lifted, &modulus).is_zero();
        ensure!(
            is_lift,
            "the lift of {} is not a root above it",
            row.residue
        );
        let numerator = Rational::from((&row.lifted * simple.leader()).symmetric_modulo(&modulus));
        same(
            "the leader times the candidate",
            &(&row.candidate * Rational::from(simple.leader())),
            &numerator,
        )?;
        same(
            "whether the candidate is kept",
            &row.kept,
            &row.candidate.numerator().divides(&simple.coefficient(0)),
        )?;
        kept.extend(row.kept.then(|| row.candidate.clone()));
    }
    Ok(kept.into_iter().collect())
}
