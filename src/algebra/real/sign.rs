//! The sign of a polynomial at a fraction.

use crate::algebra::work::product_cost;
use crate::algebra::{IntPoly, Integer, Rational, Ring};

/// Up to this length in bits, the exact value is cheaper than an estimate.
const EXACT_BITS: usize = 6000;

/// `digits` × 2^−`shift`, with the true sign. For one denominator it varies continuously enough
/// with the point to guide a secant step.
pub(super) struct Estimate {
    pub(super) digits: Integer,
    pub(super) shift: usize,
    pub(super) cost: u64,
}

pub(crate) fn sign_at(polynomial: &IntPoly, point: &Rational) -> i8 {
    estimate(polynomial, &point.numerator(), &point.denominator()).digits.sign()
}

/// Needs q > 0.
pub(super) fn estimate(polynomial: &IntPoly, p: &Integer, q: &Integer) -> Estimate {
    let degree = polynomial.degree();
    let point_bits = p.bits().max(q.bits());
    let exact_bits = degree * point_bits;
    let mut cost = (degree as u64 + 1) * product_cost(point_bits + polynomial.bits());
    if exact_bits <= EXACT_BITS {
        return Estimate { digits: polynomial.homogeneous_value(p, q), shift: 0, cost };
    }
    // Outside [−1, 1], f(x)/|x|ⁿ is the reversed polynomial at 1/x, so no term grows.
    let outside = p.abs() > *q;
    let (top, bottom) = if outside { (q * i64::from(p.sign()), p.abs()) } else { (p.clone(), q.clone()) };
    let flips = if outside && *p < 0 { degree } else { 0 };
    // Each Horner step errs by at most 1 + Σ|aₖ| units of the last place, and by 1 for earlier errors.
    let error_bits = polynomial.bits() + 2 * (degree + 1).ilog2() as usize + 5;
    let mut shift = error_bits + 2 * point_bits + 32;
    while shift < exact_bits {
        let point = (&top << shift).div_floor(&bottom);
        let step = |value: Integer, term: &Integer| ((value * &point) >> shift) + (term << shift);
        let value = if outside {
            polynomial.coefficients().rev().fold(0.into(), step)
        } else {
            polynomial.coefficients().fold(0.into(), step)
        };
        cost += degree as u64 * product_cost(shift + polynomial.bits() / 2);
        if value.bits() > error_bits + point_bits {
            return Estimate { digits: value.alternate(flips), shift, cost };
        }
        shift *= 2;
    }
    cost += degree as u64 * product_cost(exact_bits) / 4;
    let value = polynomial.homogeneous_value(p, q);
    let (size, scale) = (&value.abs() << shift, bottom.pow(degree));
    let digits = (size.div_floor(&scale) + 1) * i64::from(value.sign());
    Estimate { digits, shift, cost }
}
