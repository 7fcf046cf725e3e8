//! The fast paths of `Integer` and `Rational` against num-bigint and num-rational on their own.

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{Euclid, Signed, Zero};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Integer, Rational, Ring};

/// Values on both sides of each size at which the storage changes.
fn boundary_values() -> Vec<BigInt> {
    let mut values = Vec::new();
    for bits in [0, 2, 31, 32, 62, 63, 64, 130] {
        for offset in [-1, 0, 1] {
            let value: BigInt = (BigInt::from(1) << bits) + offset;
            values.extend([-&value, value]);
        }
    }
    values
}

fn random_value(random: &mut ChaCha8Rng, most_bytes: u32) -> BigInt {
    let mut bytes = vec![0; (1 + random.next_u32() % most_bytes) as usize];
    random.fill_bytes(&mut bytes);
    BigInt::from_signed_bytes_le(&bytes)
}

fn integer(value: &BigInt) -> Integer {
    Integer::parse(&value.to_string()).unwrap()
}

fn rational(value: &BigRational) -> Rational {
    Rational::new(integer(value.numer()), integer(value.denom()))
}

#[test]
fn integers_agree_with_num_bigint_across_the_word_boundary() {
    for a in &boundary_values() {
        let x = &integer(a);
        assert_eq!(-x, integer(&-a));
        assert_eq!(x.bits() as u64, a.bits());
        assert_eq!(x.pow(3), integer(&a.pow(3)));
        for shift in [0, 1, 31, 62, 63, 64, 200] {
            assert_eq!(x << shift, integer(&(a << shift)), "{a} << {shift}");
            assert_eq!(x.clone() >> shift, integer(&(a >> shift)), "{a} >> {shift}");
        }
        for b in &boundary_values() {
            let y = &integer(b);
            let (mut sum, mut difference) = (x.clone(), x.clone());
            sum += y;
            difference -= y;
            assert_eq!(
                [sum, difference, x + y, x - y, x * y, x.gcd(y)],
                [a + b, a - b, a + b, a - b, a * b, a.gcd(b)].map(|right| integer(&right)),
                "{a} and {b}"
            );
            assert_eq!(x.cmp(y), a.cmp(b), "{a} and {b}");
            if !b.is_zero() {
                assert_eq!(x.div_floor(y), integer(&a.div_euclid(b)), "{a} / {b}");
                assert_eq!(x.modulo(y), integer(&a.rem_euclid(b)), "{a} % {b}");
                let exact = a.is_multiple_of(b).then(|| integer(&(a / b)));
                assert_eq!(x.divide_exactly(y), exact, "{a} / {b}");
            }
        }
    }
}

#[test]
fn lehmers_gcd_agrees_with_the_binary_gcd() {
    let random = &mut ChaCha8Rng::seed_from_u64(4);
    for round in 0..2000 {
        let common = random_value(random, 1 + round % 40);
        let [a, b] = [(); 2].map(|()| random_value(random, 1 + round % 120) * &common);
        assert_eq!(super::lehmer::gcd(&a, &b), a.gcd(&b), "{a} and {b}");
    }
}

#[test]
fn fractions_agree_with_num_rational() {
    let random = &mut ChaCha8Rng::seed_from_u64(5);
    let boundaries = boundary_values();
    let mut part = || match random.next_u32() % 3 {
        0 => boundaries[random.next_u32() as usize % boundaries.len()].clone(),
        1 => random_value(random, 1),
        _ => random_value(random, 12),
    };
    for _ in 0..5000 {
        let [a, b] = &[(); 2].map(|()| BigRational::new(part(), part().abs().max(1.into())));
        let (x, y) = (&rational(a), &rational(b));
        assert_eq!(
            [x + y, x - y, x - x, x * y, x.pow(2)].map(|found| found.to_string()),
            [a + b, a - b, BigRational::zero(), a * b, a * a].map(|right| right.to_string()),
            "{a} and {b}"
        );
        assert_eq!(x.cmp(y), a.cmp(b), "{a} and {b}");
        assert_eq!(x.floor(), integer(a.floor().numer()), "{a}");
        assert_eq!(x.ceil(), integer(a.ceil().numer()), "{a}");
        let quotient = (!b.is_zero()).then(|| rational(&(a / b)));
        assert_eq!(x.divide_exactly(y), quotient, "{a} / {b}");
    }
}

#[test]
fn a_long_run_of_digits_is_read_back_as_it_was_written() {
    let digits = format!("-{}", "9081726354000".repeat(1000));
    assert_eq!(Integer::parse(&digits).unwrap().to_string(), digits);
    for text in ["", "-", "+1", "--1", "1_0", "1.0"] {
        assert_eq!(Integer::parse(text), None, "{text}");
    }
}
