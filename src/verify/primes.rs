//! That a number which a trace calls a prime is one.

use super::check::Check;
use crate::algebra::Integer;
use crate::algebra::divisors::is_prime;

/// The limit on a prime modulo which a check searches for roots.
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
