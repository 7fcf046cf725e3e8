//! That no candidate is missing: by divisors, by Newton's exclusion, or by lifting.

use std::collections::BTreeSet;

use super::{Check, same};
use crate::algebra::divisors::{divisors, factorisation, fraction_count, is_prime};
use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::{numerator_bound, simple_roots_modulo, value_modulo};
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::{Candidates, Divisors, Exclusion, Lifting, Skip, SkipReason};

/// Beyond this, a prime's roots are not searched for.
const MOST_PRIME: u64 = 1 << 24;

pub(super) fn prime_of(number: &Integer) -> Check<u64> {
    number
        .to_u64()
        .filter(|&prime| is_prime(prime))
        .ok_or_else(|| format!("{number} is not a prime"))
}

pub(super) fn small_prime_of(number: &Integer) -> Check<u64> {
    Some(prime_of(number)?)
        .filter(|&prime| prime < MOST_PRIME)
        .ok_or_else(|| format!("the prime {number} is too large to check"))
}

fn check_divisors(list: &Divisors, number: Integer) -> Check<Vec<(u64, usize)>> {
    same("the number factored", &list.number, &number)?;
    ensure!(
        list.primes
            .is_sorted_by(|left, right| left.prime < right.prime),
        "the primes of {number} are not in order"
    );
    let (mut rest, mut primes) = (number.clone(), Vec::new());
    for power in &list.primes {
        primes.push((prime_of(&power.prime)?, power.exponent));
        for _ in 0..power.exponent {
            rest = rest.divide_exactly(&power.prime).ok_or_else(|| {
                format!(
                    "{}^{} does not divide {number}",
                    power.prime, power.exponent
                )
            })?;
        }
    }
    ensure!(
        rest == 1 && list.primes.iter().all(|power| power.exponent > 0),
        "the primes do not multiply to {number}"
    );
    ensure!(
        fraction_count(&primes, &[]) == Integer::from_count(2 * list.divisors.len()),
        "a divisor of {number} is missing or extra"
    );
    same(
        format_args!("the divisors of {number}"),
        &list.divisors,
        &divisors(&primes),
    )?;
    Ok(primes)
}

/// Each listed fraction is a candidate, none repeats, and there are as many as there must be.
pub(super) fn listed(step: &Candidates, polynomial: &IntPoly) -> Check {
    let top = check_divisors(&step.constant, polynomial.coefficient(0).abs())?;
    let bottom = check_divisors(&step.leader, polynomial.leader())?;
    for value in &step.positive {
        ensure!(
            value.sign() > 0
                && value.numerator().divides(&step.constant.number)
                && value.denominator().divides(&step.leader.number),
            "{value} is not a positive candidate"
        );
    }
    ensure!(
        step.positive.is_sorted_by(|left, right| left < right),
        "the candidates are not in order, or one repeats"
    );
    ensure!(
        Integer::from_count(2 * step.positive.len()) == fraction_count(&top, &bottom),
        "a candidate is missing"
    );
    same("the count", &step.count, &(2 * step.positive.len()))
}

pub(super) fn not_listed(skip: &Skip, polynomial: &IntPoly) -> Check {
    let count = || {
        Some(fraction_count(
            &factorisation(&polynomial.coefficient(0))?,
            &factorisation(&polynomial.leader())?,
        ))
    };
    ensure!(
        !matches!(skip.reason, SkipReason::Option | SkipReason::NothingLeft),
        "the candidates cannot be skipped for this reason"
    );
    ensure!(
        skip.candidates.is_some() == (skip.reason == SkipReason::TooMany),
        "the number of candidates goes with the reason too_many"
    );
    same(
        "the number of candidates",
        &skip.candidates,
        &skip.candidates.as_ref().and_then(|_| count()),
    )
}

/// Gives the candidates that pass.
pub(super) fn exclusion(
    step: &Exclusion,
    polynomial: &IntPoly,
    pool: &[Rational],
) -> Check<Vec<Rational>> {
    let mut met = Vec::new();
    for (point, direction) in step.points.iter().zip([1, -1]) {
        let mut outwards = (1..).map(|size| Integer::from(size * direction)).peekable();
        met.extend(std::iter::from_fn(|| {
            outwards.next_if(|at| polynomial.value_at(at).is_zero())
        }));
        same("the test point", &Some(point.at.clone()), &outwards.next())?;
        same(
            format_args!("P({})", point.at),
            &point.value,
            &polynomial.value_at(&point.at),
        )?;
    }
    same("the roots met", &step.roots_met, &met)?;
    same(
        "the candidates tested",
        &step
            .rows
            .iter()
            .map(|row| &row.candidate)
            .collect::<Vec<_>>(),
        &pool.iter().collect(),
    )?;
    for row in &step.rows {
        let right = step
            .points
            .each_ref()
            .map(|point| row.candidate.numerator() - &point.at * row.candidate.denominator());
        let failure = (0..2).find(|&index| !right[index].divides(&step.points[index].value));
        same(
            format_args!("the divisors for {}", row.candidate),
            &row.divisors[..],
            &right[..=failure.unwrap_or(1)],
        )?;
        same(
            format_args!("whether {} passes", row.candidate),
            &row.passes,
            &failure.is_none(),
        )?;
    }
    Ok(step
        .rows
        .iter()
        .filter(|row| row.passes)
        .map(|row| row.candidate.clone())
        .collect())
}

/// A simple root modulo p has one lift, and a rational root above it is the fraction named. Gives the kept ones.
pub(super) fn lifting(step: &Lifting, polynomial: &IntPoly) -> Check<Vec<Rational>> {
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
