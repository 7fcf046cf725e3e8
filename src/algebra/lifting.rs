//! Rational roots without divisors, for numbers that are too large to factor.
//!
//! A root p/q is also a root modulo any prime that does not divide the leader. If it is simple
//! there, Newton's iteration lifts it in just one way to a root modulo each power of the prime. The
//! number aₙ·p/q is an integer of bounded size, so a modulus of more than twice that size gives it
//! away. Each root modulo the prime thus leaves one fraction to try.

use super::divisors::primes_from;
use super::gcd::squarefree_part;
use super::modular::Field;
use super::{IntPoly, Integer, Rational, Ring, bounds};

/// A bound on |aₙ·r| for every rational root r, of a polynomial with a₀ ≠ 0. Such a root is
/// no larger than a₀, nor than a bound on all the roots.
pub(crate) fn numerator_bound(polynomial: &IntPoly) -> Integer {
    polynomial.leader().abs()
        * polynomial
            .coefficient(0)
            .abs()
            .min(bounds::modulus_bound(polynomial))
}

/// The roots modulo `prime`, if it does not divide the leader and all of them are simple.
pub(crate) fn simple_roots_modulo(polynomial: &IntPoly, prime: u64) -> Option<Vec<u64>> {
    let field = Field { prime };
    let image = field.reduce(polynomial);
    let derivative = field.derivative(&image);
    if image.len() != polynomial.ascending().len() {
        return None;
    }
    let roots = (0..prime).filter(|&point| field.value_at(&image, point) == 0);
    roots
        .map(|root| (field.value_at(&derivative, root) != 0).then_some(root))
        .collect()
}

pub(crate) fn value_modulo(polynomial: &IntPoly, point: &Integer, modulus: &Integer) -> Integer {
    polynomial
        .coefficients()
        .fold(Integer::from(0), |value, term| {
            (value * point + term).modulo(modulus)
        })
}

/// The exponents from 1 (left out) up to `target`, each at most twice the one before.
pub(super) fn doubling_exponents(target: usize) -> Vec<usize> {
    let mut exponents: Vec<usize> =
        std::iter::successors(Some(target), |last| Some(last.div_ceil(2)))
            .take_while(|&exponent| exponent > 1)
            .collect();
    exponents.reverse();
    exponents
}

/// The least k ≥ 1 with primeᵏ > `bound`.
pub(super) fn exponent_above(prime: u64, bound: &Integer) -> usize {
    let prime = Integer::from_u64(prime);
    let (mut power, mut exponent) = (prime.clone(), 1);
    while power <= *bound {
        power = power * &prime;
        exponent += 1;
    }
    exponent
}

pub(crate) struct LiftedRoots {
    pub(crate) prime: u64,
    pub(crate) exponent: usize,
    /// Each root modulo the prime, and the root modulo its power that lies above it.
    pub(crate) roots: Vec<(u64, Integer)>,
}

/// Finds a prime modulo which every root is simple, and lifts those roots. Needs a squarefree
/// polynomial with a₀ ≠ 0: then only finitely many primes fail.
pub(crate) fn lift_roots(polynomial: &IntPoly) -> LiftedRoots {
    let (prime, residues) = primes_from(5)
        .find_map(|prime| Some((prime, simple_roots_modulo(polynomial, prime)?)))
        .expect("the primes do not end");
    let exponent = exponent_above(prime, &(numerator_bound(polynomial) * 2));
    let mut roots: Vec<_> = residues
        .into_iter()
        .map(|residue| (residue, Integer::from_u64(residue)))
        .collect();
    let derivative = polynomial.derivative();
    for step in doubling_exponents(exponent) {
        let modulus = Integer::from_u64(prime).pow(step);
        for (_, root) in &mut roots {
            let slope = value_modulo(&derivative, root, &modulus)
                .inverse_modulo(&modulus)
                .expect("the root is simple");
            *root = (&*root - value_modulo(polynomial, root, &modulus) * slope).modulo(&modulus);
        }
    }
    LiftedRoots {
        prime,
        exponent,
        roots,
    }
}

/// The only rational root that can lie above a lifted root: aₙ·r is a small integer.
pub(crate) fn fraction_above(
    polynomial: &IntPoly,
    lifted: &Integer,
    modulus: &Integer,
) -> Rational {
    Rational::new(
        (lifted * polynomial.leader()).symmetric_modulo(modulus),
        polynomial.leader(),
    )
}

/// Every rational root of a non-zero polynomial, ascending, each once.
pub(crate) fn rational_roots(polynomial: &IntPoly) -> Vec<Rational> {
    let (zeros, rest) = polynomial.without_zero_roots();
    let rest = squarefree_part(&rest);
    let lifted = lift_roots(&rest);
    let modulus = Integer::from_u64(lifted.prime).pow(lifted.exponent);
    let fractions = lifted
        .roots
        .iter()
        .map(|(_, root)| fraction_above(&rest, root, &modulus));
    let mut roots: Vec<_> = fractions
        .filter(|root| rest.cofactor(&IntPoly::with_root(root)).is_some())
        .collect();
    if zeros > 0 && !polynomial.is_zero() {
        roots.push(Rational::from(0));
    }
    roots.sort();
    roots
}
