//! Greatest common divisors and repeated factors of integer polynomials.

use super::divisors::primes_from;
use super::modular::{Field, to_integers};
use super::{IntPoly, Integer, Ring};

/// The primitive gcd. Euclid's algorithm over the integers lets the numbers swell, so it is run
/// modulo one prime after another, and the images are joined by the Chinese remainder theorem until
/// they stop changing. An unlucky prime gives too high a degree, never too low a one. So a
/// candidate that divides both arguments is the gcd.
pub(crate) fn gcd(left: &IntPoly, right: &IntPoly) -> IntPoly {
    let (left, right) = (left.primitive(), right.primitive());
    if left.is_zero() || right.is_zero() {
        return &left + &right;
    }
    let leader = left.leader().gcd(&right.leader());
    let mut image = IntPoly::of(&[]);
    let mut modulus = Integer::from(1);
    for prime in primes_from(1 << 23).filter(|&prime| leader.residue(prime) != 0) {
        let field = Field { prime };
        let common = field.gcd(field.reduce(&left), field.reduce(&right));
        if common.len() == 1 {
            break;
        }
        if common.len() < image.ascending().len() {
            // All the primes before this one were unlucky.
            (image, modulus) = (IntPoly::of(&[]), Integer::from(1));
        } else if !image.is_zero() && common.len() > image.ascending().len() {
            continue;
        }
        let error = field.subtract(
            &field.scale(&common, leader.residue(prime)),
            &field.reduce(&image),
        );
        if error.is_empty() {
            let candidate = image.primitive();
            if left.cofactor(&candidate).is_some() && right.cofactor(&candidate).is_some() {
                return candidate;
            }
        }
        // Adding a multiple of the old modulus mends the image at this prime and keeps it at the
        // others.
        let correction = field.scale(&error, field.inverse(modulus.residue(prime)));
        image += &to_integers(&correction).scaled(&modulus);
        modulus = modulus * Integer::from_u64(prime);
        image = image.map(|term| term.symmetric_modulo(&modulus));
    }
    IntPoly::of(&[1])
}

fn exactly(dividend: &IntPoly, divisor: &IntPoly) -> IntPoly {
    dividend
        .divide_exactly(divisor)
        .expect("a gcd divides its arguments")
}

/// The primitive polynomial with the same roots, each once. The argument must not be zero.
pub(crate) fn squarefree_part(polynomial: &IntPoly) -> IntPoly {
    exactly(
        &polynomial.primitive(),
        &gcd(polynomial, &polynomial.derivative()),
    )
}

pub(crate) fn is_squarefree(polynomial: &IntPoly) -> bool {
    gcd(polynomial, &polynomial.derivative()).degree() == 0
}

/// Yun's decomposition of a primitive polynomial: entry k − 1 has the roots of multiplicity k.
///
/// Write f = a₁a₂²a₃³…. Then `rest` starts as a₁a₂a₃…, and `weighted` as the sum of k·aₖ′·rest/aₖ.
/// Taking away the derivative of `rest` lowers each weight k by 1. The term of a₁ vanishes, and all
/// the others have the factor a₁, so a₁ is the gcd. Dividing it out leaves the same problem for a₂.
pub(crate) fn parts_by_multiplicity(polynomial: &IntPoly) -> Vec<IntPoly> {
    let derivative = polynomial.derivative();
    let repeated = gcd(polynomial, &derivative);
    if repeated.degree() == 0 {
        return vec![polynomial.clone()];
    }
    let (mut rest, mut weighted) = (
        exactly(polynomial, &repeated),
        exactly(&derivative, &repeated),
    );
    let mut parts = Vec::new();
    while rest.degree() > 0 {
        weighted -= &rest.derivative();
        let part = gcd(&rest, &weighted);
        (rest, weighted) = (exactly(&rest, &part), exactly(&weighted, &part));
        parts.push(part);
    }
    parts
}
