//! Hensel's lifting of a factorisation modulo p to one modulo pᵏ.
//!
//! Let f ≡ gh and sg + th ≡ 1 modulo m. The error f − gh is a multiple of m, and s and t share it
//! out as corrections to g and h, after which f ≡ gh modulo m². The same step mends s and t, so the
//! number of digits doubles in each round. Several factors are lifted as two halves, and then each
//! half.

use crate::algebra::lifting::doubling_exponents;
use crate::algebra::modular::{Field, Residues, to_integers};
use crate::algebra::{IntPoly, Integer};

/// Below this many terms, packing costs more than it saves.
const PACKED_FROM: usize = 12;

/// Arithmetic on polynomials whose coefficients lie in `0..modulus`.
pub(super) struct Modulo<'a>(pub(super) &'a Integer);

impl Modulo<'_> {
    pub(super) fn reduce(&self, polynomial: &IntPoly) -> IntPoly {
        polynomial.map(|term| term.modulo(self.0))
    }

    /// By Kronecker's substitution: the coefficients are laid side by side in one long number, with
    /// room for their sums, so that one long product does the work of n² short ones.
    pub(super) fn multiply(&self, left: &IntPoly, right: &IntPoly) -> IntPoly {
        if left.degree().min(right.degree()) < PACKED_FROM {
            return self.reduce(&(left * right));
        }
        let bytes = (left.bits() + right.bits() + 16).div_ceil(8);
        let product =
            Integer::pack(left.ascending(), bytes) * Integer::pack(right.ascending(), bytes);
        self.reduce(&IntPoly::from_ascending(product.unpack(bytes)))
    }

    /// Quotient and remainder by a monic divisor, with multiplications only. Read backwards, the
    /// quotient is the start of the power series dividend/divisor, and Newton's iteration r ↦ r(2 −
    /// dr) doubles the known terms of 1/divisor in each round.
    fn divide(&self, dividend: &IntPoly, divisor: &IntPoly) -> (IntPoly, IntPoly) {
        let length = dividend.ascending().len().saturating_sub(divisor.degree());
        let cut = |series: &IntPoly, length: usize| {
            IntPoly::from_ascending(series.ascending().iter().take(length).cloned().collect())
        };
        let reversed = divisor.reversed();
        let mut reciprocal = IntPoly::of(&[1]);
        for known in doubling_exponents(length) {
            let error = cut(&self.multiply(&cut(&reversed, known), &reciprocal), known);
            reciprocal = cut(
                &self.multiply(&reciprocal, &self.reduce(&(&IntPoly::of(&[2]) - &error))),
                known,
            );
        }
        let series = self.multiply(&cut(&dividend.reversed(), length), &reciprocal);
        let quotient = IntPoly::from_descending((0..length).map(|power| series.coefficient(power)));
        let remainder = self.reduce(&(dividend - &self.multiply(&quotient, divisor)));
        (quotient, remainder)
    }

    /// (a, b) with a·h + b·g = error and deg b < deg h, given s·g + t·h = 1.
    fn share(&self, error: &IntPoly, [g, h, s, t]: [&IntPoly; 4]) -> (IntPoly, IntPoly) {
        let (quotient, remainder) = self.divide(&self.multiply(s, error), h);
        (
            self.reduce(&(&self.multiply(t, error) + &self.multiply(&quotient, g))),
            remainder,
        )
    }
}

/// The monic factors modulo prime^exponent that lie above the given ones.
pub(super) fn lift(
    polynomial: &IntPoly,
    factors: &[Residues],
    prime: u64,
    exponent: usize,
) -> Vec<IntPoly> {
    let modulus = Integer::from_u64(prime).pow(exponent);
    let inverse = polynomial
        .leader()
        .inverse_modulo(&modulus)
        .expect("the prime does not divide the leader");
    lift_monic(
        Modulo(&modulus).reduce(&polynomial.scaled(&inverse)),
        factors,
        Field { prime },
        exponent,
    )
}

/// Lifts the factors of the monic f from modulo p to modulo p^`exponent`. They are gathered into
/// two products g and h, which are lifted together, and then each is split in the same way.
fn lift_monic(f: IntPoly, factors: &[Residues], field: Field, exponent: usize) -> Vec<IntPoly> {
    if factors.len() == 1 {
        return vec![f];
    }
    let (first, second) = factors.split_at(factors.len() / 2);
    let product = |factors: &[Residues]| {
        factors
            .iter()
            .fold(vec![1], |product, factor| field.multiply(&product, factor))
    };
    let (g, h) = (product(first), product(second));
    let (s, t) = field.bezout(&g, &h);
    let [mut g, mut h, mut s, mut t] = [g, h, s, t].map(|terms| to_integers(&terms));
    let mut known = Integer::from_u64(field.prime);
    for step in doubling_exponents(exponent) {
        let modulus = Integer::from_u64(field.prime).pow(step);
        // An error is a multiple of `known`, so corrections need only the new digits.
        let new_digits = modulus.div_floor(&known);
        let (full, low) = (Modulo(&modulus), Modulo(&new_digits));
        let correct = |error: IntPoly, parts: [&IntPoly; 4]| {
            let error = full.reduce(&error).map(|term| term.div_floor(&known));
            let (a, b) = low.share(&error, parts);
            (a.scaled(&known), b.scaled(&known))
        };
        let (old_g, old_h) = (g.clone(), h.clone());
        let (a, b) = correct(&f - &full.multiply(&g, &h), [&old_g, &old_h, &s, &t]);
        g += &a;
        h += &b;
        if step < exponent {
            let unit = &full.multiply(&s, &g) + &full.multiply(&t, &h);
            let (a, b) = correct(&IntPoly::of(&[1]) - &unit, [&old_g, &old_h, &s, &t]);
            t += &a;
            s += &b;
        }
        known = modulus;
    }
    [
        lift_monic(g, first, field, exponent),
        lift_monic(h, second, field, exponent),
    ]
    .concat()
}
