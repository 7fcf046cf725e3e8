//! Cyclotomic polynomials. They split into many factors modulo every prime, so factoring finds
//! them by name instead.

use super::divisors::factorisation;
use super::{IntPoly, Integer, Ring};

/// No larger order has a totient within the limit on degrees.
pub(crate) const MAX_ORDER: usize = 2310;

/// The primes of a small positive number, with their exponents.
pub(crate) fn prime_powers(number: usize) -> Vec<(usize, usize)> {
    let primes = factorisation(&Integer::from_count(number)).unwrap_or_default();
    primes
        .into_iter()
        .map(|(prime, exponent)| (prime as usize, exponent))
        .collect()
}

/// Euler's φ(m), which is the degree of Φₘ.
pub(crate) fn totient(order: usize) -> usize {
    prime_powers(order)
        .iter()
        .fold(order, |count, (prime, _)| count / prime * (prime - 1))
}

/// Φₘ, as a polynomial or at a point, from the values of xᵈ − 1.
///
/// xᵐ − 1 is the product of Φ_d over the divisors d of m. Undoing this (Möbius inversion) puts
/// xᵈ − 1 above the bar when m/d is a product of an even number of distinct primes, and below it
/// when that number is odd.
fn moebius_product<T: Ring>(order: usize, power_minus_one: impl Fn(usize) -> T) -> Option<T> {
    let (mut above, mut below) = (vec![order], vec![]);
    for (prime, _) in prime_powers(order) {
        let lowered =
            |orders: &[usize]| orders.iter().map(|order| order / prime).collect::<Vec<_>>();
        let (more_above, more_below) = (lowered(&below), lowered(&above));
        above.extend(more_above);
        below.extend(more_below);
    }
    let product = |orders: Vec<usize>| {
        orders.into_iter().fold(T::from_small(1), |product, d| {
            power_minus_one(d).times(&product)
        })
    };
    product(above).divide_exactly(&product(below))
}

pub(crate) fn cyclotomic(order: usize) -> IntPoly {
    moebius_product(order, |d| {
        &IntPoly::monomial(1.into(), d) - &IntPoly::of(&[1])
    })
    .expect("Möbius inversion is exact")
}

/// The cyclotomic factors of a squarefree polynomial with their orders, and what is left.
pub(crate) fn split_cyclotomic(polynomial: &IntPoly) -> (Vec<(usize, IntPoly)>, IntPoly) {
    let value = polynomial.value_at(&2.into());
    let mut rest = polynomial.clone();
    let mut found = Vec::new();
    // m/φ(m) stays below 5 up to the largest order.
    for order in 3..=MAX_ORDER.min(5 * polynomial.degree()) {
        // A factor's value divides the polynomial's, which rules out most orders cheaply.
        let divides_at_two = || {
            moebius_product(order, |d| (&Integer::from(1) << d) - 1)
                .is_some_and(|at_two| at_two.divides(&value))
        };
        if totient(order) <= rest.degree() && divides_at_two() {
            let factor = cyclotomic(order);
            if let Some(cofactor) = rest.cofactor(&factor) {
                rest = cofactor;
                found.push((order, factor));
            }
        }
    }
    (found, rest)
}
