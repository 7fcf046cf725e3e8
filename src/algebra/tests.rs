//! Seeded checks of the algebra against identities and second algorithms.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::cyclotomic::{MAX_ORDER, cyclotomic, totient};
use super::divisors::{divisors, factorisation, fraction_count, split_square};
use super::gcd::{gcd, parts_by_multiplicity};
use super::real::{all_roots, new_budget, sign_at};
use super::sturm::Counter;
use super::{IntPoly, Integer, MAX_DEGREE, Rational};

fn number(random: &mut ChaCha8Rng, digits: usize) -> Integer {
    let size = (0..digits).fold(Integer::from(0), |size, _| {
        size * 10 + i64::from(random.next_u32() % 10)
    }) + 1;
    if random.next_u32().is_multiple_of(2) {
        size
    } else {
        -size
    }
}

fn polynomial(random: &mut ChaCha8Rng, degree: usize, digits: usize) -> IntPoly {
    IntPoly::from_descending((0..=degree).map(|_| number(random, digits)))
}

#[test]
fn a_planted_common_factor_is_the_gcd() {
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    for digits in 1..40 {
        let (common, other) = (
            polynomial(random, digits % 6, digits),
            polynomial(random, 4, digits),
        );
        // Polynomials that differ by 1 are coprime.
        let found = gcd(
            &(&common * &other),
            &(&common * &(&other + &IntPoly::of(&[1]))),
        );
        assert_eq!(found, common.primitive(), "{common:?} {other:?}");
    }
}

#[test]
fn parts_by_multiplicity_are_the_planted_ones() {
    let parts = [
        IntPoly::of(&[2, 0, -3]),
        IntPoly::of(&[1]),
        IntPoly::of(&[3, 1]),
        IntPoly::of(&[1, 1, 1]),
    ];
    let product = parts
        .iter()
        .zip(1..)
        .fold(IntPoly::of(&[1]), |product, (part, k)| {
            &product * &part.pow(k)
        });
    assert_eq!(parts_by_multiplicity(&product), parts);
}

#[test]
fn fixed_point_signs_agree_with_exact_values() {
    let random = &mut ChaCha8Rng::seed_from_u64(2);
    for round in 0..24 {
        let point = Rational::new(number(random, 150 + round % 3), number(random, 151));
        let near_root = &IntPoly::with_root(&point) * &polynomial(random, 150 + round % 2, 2);
        for offset in [-1, 0, 1] {
            let moved = &near_root + &IntPoly::of(&[offset]);
            assert_eq!(i64::from(sign_at(&moved, &point)), offset, "round {round}");
        }
    }
}

#[test]
fn isolation_agrees_with_sturm() {
    let random = &mut ChaCha8Rng::seed_from_u64(3);
    for round in 0..150 {
        let f =
            &polynomial(random, 1 + round % 7, 1 + round % 3) * &polynomial(random, round % 4, 1);
        let (roots, counter) = (all_roots(&f, &mut new_budget()).unwrap(), Counter::new(&f));
        assert_eq!(roots.len(), counter.all(), "{f:?}");
        assert!(
            roots.iter().all(|(_, cell)| counter.half_open(cell) == 1),
            "{f:?}"
        );
    }
}

#[test]
fn cyclotomic_polynomials_multiply_to_a_binomial() {
    for n in [1, 12, 30, 105] {
        let factors: Vec<IntPoly> = (1..=n).filter(|d| n % d == 0).map(cyclotomic).collect();
        assert_eq!(
            IntPoly::product(&factors),
            &IntPoly::monomial(1.into(), n) - &IntPoly::of(&[1])
        );
    }
    assert!((MAX_ORDER + 1..4 * MAX_ORDER).all(|order| totient(order) > MAX_DEGREE));
    assert!((1..=MAX_ORDER).all(|order| order <= 5 * totient(order)));
}

#[test]
fn divisors_and_their_count_agree_with_a_plain_search() {
    for value in 1..400 {
        let primes = factorisation(&value.into()).unwrap();
        let plain: Vec<Integer> = (1..=value)
            .filter(|d| value % d == 0)
            .map(Integer::from)
            .collect();
        assert_eq!(
            fraction_count(&primes, &[]),
            Integer::from_count(2 * plain.len())
        );
        assert_eq!(divisors(&primes), plain);
        let (outside, inside) = split_square(&(-value).into());
        assert_eq!(outside.pow(2) * &inside, -value);
        assert!((2..20).all(|root| !Integer::from(root * root).divides(&inside)));
    }
}

#[test]
fn decimals_round_half_away_from_zero_and_zero_has_no_sign() {
    let rounded = |text, places| Rational::parse(text).unwrap().to_decimal(places);
    assert_eq!(
        [
            rounded("1/8", 2),
            rounded("-1/8", 2),
            rounded("-1/1000", 2),
            rounded("5/2", 0),
            rounded("2/3", 3)
        ],
        ["0.13", "-0.13", "0.00", "3", "0.667"]
    );
}
