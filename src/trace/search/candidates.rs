//! The candidates of the rational root theorem.

use crate::algebra::{Integer, Rational};

records!(
    /// The rational root theorem: p divides the constant term and q the leader.
    pub struct Candidates {
        /// The size of the constant term, with its divisors.
        pub constant: Divisors,
        /// The leading coefficient, with its divisors.
        pub leader: Divisors,
        /// Both signs counted.
        pub count: usize,
        /// Ascending. Their negatives are candidates too.
        pub positive: Vec<Rational>,
    }

    /// A positive number, its primes and its positive divisors.
    pub struct Divisors {
        /// The number.
        pub number: Integer,
        /// Its prime factors, ascending.
        pub primes: Vec<PrimePower>,
        /// Its positive divisors, ascending.
        pub divisors: Vec<Integer>,
    }

    /// A prime and its exponent.
    pub struct PrimePower {
        /// The prime.
        pub prime: Integer,
        /// How often it divides.
        pub exponent: usize,
    }
);

impl Candidates {
    /// Every candidate, with both signs, ascending.
    pub(crate) fn all(&self) -> Vec<Rational> {
        self.positive
            .iter()
            .rev()
            .map(|value| -value)
            .chain(self.positive.iter().cloned())
            .collect()
    }
}

/// Puts candidates in the order of the trials: integers, then fractions; in each group the positive
/// ones upwards, then the negative ones by growing size.
pub(crate) fn in_trial_order(mut ascending: Vec<Rational>) -> Vec<Rational> {
    let negative = ascending.partition_point(|value| value.sign() < 0);
    ascending[..negative].reverse();
    ascending.rotate_left(negative);
    ascending.sort_by_key(|value| !value.is_integer());
    ascending
}
