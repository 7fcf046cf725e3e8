//! The sign of a polynomial at a fraction.
//!
//! The exact value at a long fraction has as many digits as the degree times the fraction's. A
//! value in fixed point, with a known bound on its error, is far shorter, and proves the sign
//! whenever it is larger than that bound. Only very near a root is the exact value needed.

use crate::algebra::work::{addition_cost, product_cost};
use crate::algebra::{IntPoly, Integer, Rational, Ring};

/// The number `digits` × 2^−`shift`, which has the true sign. It is the value up to a positive
/// factor that changes little between nearby points of one denominator, so it can guide a secant.
pub(super) struct Estimate {
    pub(super) digits: Integer,
    pub(super) shift: usize,
    pub(super) cost: u64,
}

pub(crate) fn sign_at(polynomial: &IntPoly, point: &Rational) -> i8 {
    estimate(polynomial, &point.numerator(), &point.denominator())
        .digits
        .sign()
}

/// An estimate of the value at p/q, for q > 0. It tries fixed-point values of growing precision for
/// as long as they are cheaper than the exact one.
pub(super) fn estimate(polynomial: &IntPoly, p: &Integer, q: &Integer) -> Estimate {
    let (degree, coefficient_bits) = (polynomial.degree(), polynomial.bits());
    let point_bits = p.bits().max(q.bits());
    let exact_cost = 3 * product_cost(degree * point_bits + coefficient_bits)
        + 4 * degree as u64 * addition_cost(coefficient_bits);
    // Each Horner step errs by at most 1 + Σ|aₖ| units of the last place, and by 1 for earlier
    // errors.
    let error_bits = coefficient_bits + 2 * (degree + 1).ilog2() as usize + 5;
    let rounded_cost = |shift: usize| degree as u64 * product_cost(shift + coefficient_bits / 2);
    let mut shift = error_bits + 2 * point_bits + 32;
    if rounded_cost(shift) >= exact_cost {
        return Estimate {
            digits: polynomial.homogeneous_value(p, q),
            shift: 0,
            cost: exact_cost,
        };
    }
    // Outside [−1, 1], f(x)/|x|ⁿ is the reversed polynomial at 1/x, so no term grows.
    let outside = p.abs() > *q;
    let (top, bottom) = if outside {
        (q * i64::from(p.sign()), p.abs())
    } else {
        (p.clone(), q.clone())
    };
    let flips = if outside && *p < 0 { degree } else { 0 };
    let mut cost = 0;
    while rounded_cost(shift) < exact_cost {
        let point = (&top << shift).div_floor(&bottom);
        let step = |value: Integer, term: &Integer| ((value * &point) >> shift) + (term << shift);
        let value = if outside {
            polynomial.coefficients().rev().fold(0.into(), step)
        } else {
            polynomial.coefficients().fold(0.into(), step)
        };
        cost += rounded_cost(shift);
        if value.bits() > error_bits + point_bits {
            return Estimate {
                digits: value.alternate(flips),
                shift,
                cost,
            };
        }
        shift *= 2;
    }
    let value = polynomial.homogeneous_value(p, q);
    // On the scale of the other estimates, and rounded away from 0 to keep its sign.
    let digits =
        ((&value.abs() << shift).div_floor(&bottom.pow(degree)) + 1) * i64::from(value.sign());
    Estimate {
        digits,
        shift,
        cost: cost + exact_cost,
    }
}
