//! The rational root theorem: a root p/q in lowest terms has p | a₀ and q | aₙ.

use crate::algebra::divisors::{PrimePowers, divisors, factorisation, fraction_count};
use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::{Candidates, Divisors, PrimePower, Skip, SkipReason, Stage};

const MOST_CANDIDATES: i64 = 10_000;

/// Lists the candidates p/q, with the divisors that they come from. Gives the reason instead, when
/// there are too many or a₀ or aₙ cannot be factored. Needs a₀ ≠ 0.
pub(crate) fn candidates(polynomial: &IntPoly) -> Result<Candidates, Skip> {
    let skip = |reason| Skip::new(Stage::Candidates, reason);
    let (constant, leader) = (polynomial.coefficient(0).abs(), polynomial.leader().abs());
    let constant_primes =
        factorisation(&constant).ok_or_else(|| skip(SkipReason::ConstantUnfactored))?;
    let leader_primes = factorisation(&leader).ok_or_else(|| skip(SkipReason::LeaderUnfactored))?;
    let count = fraction_count(&constant_primes, &leader_primes);
    if count > MOST_CANDIDATES {
        return Err(Skip {
            candidates: Some(count),
            ..skip(SkipReason::TooMany)
        });
    }
    let (constant, leader) = (
        listed(constant, &constant_primes),
        listed(leader, &leader_primes),
    );
    let mut positive = Vec::new();
    for q in &leader.divisors {
        // p/q is in lowest terms, so p is made only of primes that do not divide q.
        let coprime: PrimePowers = constant_primes
            .iter()
            .copied()
            .filter(|&(prime, _)| q.residue(prime) != 0)
            .collect();
        positive.extend(
            divisors(&coprime)
                .into_iter()
                .map(|p| Rational::new(p, q.clone())),
        );
    }
    positive.sort();
    Ok(Candidates {
        constant,
        leader,
        count: 2 * positive.len(),
        positive,
    })
}

fn listed(number: Integer, primes: &PrimePowers) -> Divisors {
    let powers = primes.iter().map(|&(prime, exponent)| PrimePower {
        prime: Integer::from_u64(prime),
        exponent,
    });
    Divisors {
        number,
        primes: powers.collect(),
        divisors: divisors(primes),
    }
}
