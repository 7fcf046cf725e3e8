//! Prime factorisations and divisors, within a fixed amount of work.

use num_prime::nt_funcs::{factorize64, is_prime64};

use super::{Integer, Rational, Ring};

/// Trial division goes this far; what is left must fit in 64 bits, where primality is provable.
const TRIAL_LIMIT: u64 = 20_000;

/// Primes with their exponents, ascending.
pub(crate) type PrimePowers = Vec<(u64, usize)>;

pub(crate) fn is_prime(number: u64) -> bool {
    is_prime64(number)
}

pub(crate) fn primes_from(start: u64) -> impl Iterator<Item = u64> {
    (start..).filter(|&number| is_prime(number))
}

/// The primes found in a non-zero number, and the cofactor that resisted (1 if none did).
pub(crate) fn partial_factorisation(number: &Integer) -> (PrimePowers, Integer) {
    let mut rest = number.abs();
    let mut found = PrimePowers::new();
    let mut trial_primes = primes_from(2).take_while(|&prime| prime < TRIAL_LIMIT);
    loop {
        if let Some(small) = rest.to_u64() {
            if small > 1 {
                found.extend(factorize64(small));
            }
            return (found, Integer::from(1));
        }
        let Some(prime) = trial_primes.next() else {
            return (found, rest);
        };
        let mut exponent = 0;
        while let Some(quotient) = rest.divide_exactly(&Integer::from_u64(prime)) {
            rest = quotient;
            exponent += 1;
        }
        if exponent > 0 {
            found.push((prime, exponent));
        }
    }
}

/// The primes of a non-zero number, with their exponents. `None` when it cannot be factored within
/// the allowance.
pub(crate) fn factorisation(number: &Integer) -> Option<PrimePowers> {
    let (found, rest) = partial_factorisation(number);
    (rest == 1).then_some(found)
}

/// The positive divisors, ascending.
pub(crate) fn divisors(primes: &[(u64, usize)]) -> Vec<Integer> {
    let mut all = vec![Integer::from(1)];
    for &(prime, exponent) in primes {
        // Each new block is the one before it times the prime.
        let block = all.len();
        for index in 0..block * exponent {
            all.push(&all[index] * Integer::from_u64(prime));
        }
    }
    all.sort_unstable();
    all
}

/// How many fractions ±p/q in lowest terms have p dividing one number and q the other: a prime
/// stands above the bar, below it, or nowhere.
pub(crate) fn fraction_count(top: &[(u64, usize)], bottom: &[(u64, usize)]) -> Integer {
    let mut choices = std::collections::BTreeMap::new();
    for &(prime, exponent) in top.iter().chain(bottom) {
        *choices.entry(prime).or_insert(1) += exponent;
    }
    choices.into_values().fold(Integer::from(2), |count, ways| {
        count * Integer::from_count(ways)
    })
}

/// (s, d) with `number` = s²·d, taking out every square that can be found.
pub(crate) fn split_square(number: &Integer) -> (Integer, Integer) {
    if number.is_zero() {
        return (Integer::from(0), Integer::from(1));
    }
    let (primes, rest) = partial_factorisation(number);
    let of_rest = Rational::from(rest)
        .exact_root(2)
        .map_or(Integer::from(1), |root| root.numerator());
    let outside = primes.iter().fold(of_rest, |outside, &(prime, exponent)| {
        outside * Integer::from_u64(prime).pow(exponent / 2)
    });
    let inside = number.div_floor(&outside.pow(2));
    (outside, inside)
}
