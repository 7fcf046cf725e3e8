//! That no candidate of the rational root theorem is missing.

use crate::algebra::divisors::{divisors, factorisation, fraction_count};
use crate::algebra::{IntPoly, Integer, Ring};
use crate::trace::{Candidates, Divisors, Skip, SkipReason};
use crate::verify::check::{Check, ensure, same};
use crate::verify::primes::prime_of;

/// Checks that the listed primes are prime and multiply to `number`, and that the listed divisors
/// are all of its divisors. Gives the primes with their exponents.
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

/// Checks the list of candidates. It is complete if each fraction is a candidate, none repeats, and
/// there are as many as there must be.
pub(crate) fn listed(step: &Candidates, polynomial: &IntPoly) -> Check {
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

pub(crate) fn not_listed(skip: &Skip, polynomial: &IntPoly) -> Check {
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
