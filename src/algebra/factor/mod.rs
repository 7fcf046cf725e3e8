//! Factorisation over ℚ by Zassenhaus's method.
//!
//! A factor over the integers is still a factor modulo a prime p, where factoring is easy
//! (`finite`). The factors there are lifted to factors modulo pᵏ (`hensel`), with pᵏ more than
//! twice as large as any coefficient that a true factor can have. Every true factor is then a
//! product of some lifted ones, read with its coefficients near 0, so trying the products finds
//! them all (`recombine`).

mod complete;
mod finite;
mod hensel;
mod recombine;

pub(crate) use complete::irreducible_factors;
pub(crate) use finite::degrees_modulo;

use super::divisors::{partial_factorisation, primes_from};
use super::work::Budget;
use super::{IntPoly, Integer};

/// Enough for about 2²⁷ trial combinations of modular factors.
const RECOMBINATION_WORK: u64 = 4_000_000_000;
/// How many usable primes are asked for their factor degrees.
const SURVEYED_PRIMES: usize = 8;

/// The degrees of the irreducible factors modulo a prime.
pub(crate) type Pattern = (u64, Vec<usize>);

/// Which degrees a factor can have, given the degrees of the factors modulo several primes.
/// A true factor is made of some of those, so its degree is a sum of some of their degrees.
pub(crate) fn possible_degrees<'a>(
    degree: usize,
    patterns: impl IntoIterator<Item = &'a [usize]>,
) -> Vec<bool> {
    let mut possible = vec![true; degree + 1];
    for pattern in patterns {
        let mut sums = vec![false; degree + 1];
        sums[0] = true;
        for &part in pattern {
            for sum in (part..=degree).rev() {
                sums[sum] |= sums[sum - part];
            }
        }
        for (slot, reached) in possible.iter_mut().zip(sums) {
            *slot &= reached;
        }
    }
    possible
}

/// The factor degrees modulo the first usable primes, for a squarefree polynomial with no rational
/// root.
pub(crate) struct Survey {
    pub(crate) patterns: Vec<Pattern>,
    possible: Vec<bool>,
}

impl Survey {
    /// Stops as soon as the patterns prove the polynomial irreducible.
    pub(crate) fn of(polynomial: &IntPoly) -> Self {
        let mut survey = Self {
            patterns: Vec::new(),
            possible: Vec::new(),
        };
        let usable =
            primes_from(2).filter_map(|prime| Some((prime, degrees_modulo(polynomial, prime)?)));
        for pattern in usable.take(SURVEYED_PRIMES) {
            survey.patterns.push(pattern);
            survey.possible = possible_degrees(
                polynomial.degree(),
                survey.patterns.iter().map(|(_, degrees)| &degrees[..]),
            );
            if survey.proves_irreducible() {
                break;
            }
        }
        survey
    }

    pub(crate) fn proves_irreducible(&self) -> bool {
        rules_out_factors(&self.possible)
    }

    /// The odd prime with the fewest factors.
    pub(crate) fn best(&self) -> &Pattern {
        self.patterns
            .iter()
            .min_by_key(|(prime, degrees)| (*prime == 2, degrees.len()))
            .expect("a survey has a prime")
    }
}

/// With no rational root, only the degrees from 2 to n − 2 are in question.
pub(crate) fn rules_out_factors(possible: &[bool]) -> bool {
    !possible
        .iter()
        .take(possible.len().saturating_sub(2))
        .skip(2)
        .any(|&possible| possible)
}

pub(crate) struct Split {
    pub(crate) irreducible: Vec<IntPoly>,
    /// What was left when the work ran out.
    pub(crate) undecided: Option<IntPoly>,
}

pub(crate) fn new_budget() -> Budget {
    Budget::new(RECOMBINATION_WORK)
}

/// Splits a primitive polynomial whose survey did not prove it irreducible.
pub(crate) fn split(polynomial: &IntPoly, survey: &Survey, budget: &mut Budget) -> Split {
    let prime = survey.best().0;
    // By Mignotte's bound, a factor of degree d that is scaled to have the polynomial's own leader
    // has coefficients below 2ᵈ times the norm. Only factors of up to half the degree are built.
    let norm = polynomial
        .coefficients()
        .map(|term| term * term)
        .sum::<Integer>()
        .root(2)
        + 1;
    let bound = &norm << (polynomial.degree() / 2 + 1);
    let exponent = super::lifting::exponent_above(prime, &bound);
    let lifted = hensel::lift(
        polynomial,
        &finite::factors_modulo(polynomial, prime),
        prime,
        exponent,
    );
    let modulus = Integer::from_u64(prime).pow(exponent);
    let (irreducible, undecided) =
        recombine::recombine(polynomial, lifted, &modulus, &survey.possible, budget);
    Split {
        irreducible,
        undecided,
    }
}

pub(crate) fn satisfies_eisenstein(polynomial: &IntPoly, prime: &Integer) -> bool {
    !prime.divides(&polynomial.leader())
        && polynomial
            .coefficients()
            .skip(1)
            .all(|term| prime.divides(term))
        && !prime.pow(2).divides(&polynomial.coefficient(0))
}

/// A prime for Eisenstein's criterion, if one is easy to find.
pub(crate) fn eisenstein_prime(polynomial: &IntPoly) -> Option<Integer> {
    let common = polynomial
        .coefficients()
        .skip(1)
        .fold(Integer::from(0), |common, term| common.gcd(term));
    let primes = partial_factorisation(&common)
        .0
        .into_iter()
        .map(|(prime, _)| Integer::from_u64(prime));
    primes
        .into_iter()
        .find(|prime| satisfies_eisenstein(polynomial, prime))
}
