//! Complex floating-point numbers of any length and any size. They only propose roots.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::{FromPrimitive, ToPrimitive};

use crate::algebra::{Integer, Rational};

/// The bits of a machine float.
const MACHINE_BITS: i64 = 53;
/// A greater power of two is as good as infinite, and its square is still a machine float.
const MOST_MACHINE_EXPONENT: i64 = 400;

/// (re + im·i) × 2^`exponent`.
#[derive(Clone, Default)]
pub(super) struct Float {
    parts: [BigInt; 2],
    exponent: i64,
}

impl Float {
    pub(super) fn whole(value: &Integer) -> Self {
        Self {
            parts: [value.into(), BigInt::ZERO],
            exponent: 0,
        }
    }

    /// `value` × 2^`exponent`. What is not finite counts as 0.
    pub(super) fn scaled(value: Complex64, exponent: i64) -> Self {
        let size = i64::from(libm::frexp(value.l1_norm()).1);
        let whole = |part| {
            BigInt::from_f64(libm::ldexp(part, (MACHINE_BITS - size) as i32)).unwrap_or_default()
        };
        Self {
            parts: [whole(value.re), whole(value.im)],
            exponent: exponent + size - MACHINE_BITS,
        }
    }

    /// The exponent just above its highest bit. `None` for 0.
    fn size(&self) -> Option<i64> {
        let bits = self.parts[0].bits().max(self.parts[1].bits());
        (bits > 0).then(|| bits as i64 + self.exponent)
    }

    fn in_units_of(&self, exponent: i64) -> [BigInt; 2] {
        let shift = self.exponent - exponent;
        self.parts.each_ref().map(|part| {
            if shift < 0 {
                part >> -shift
            } else {
                part << shift
            }
        })
    }

    /// Its leading bits as a machine number, and the power of two that they are multiplied by.
    fn leading(&self) -> (Complex64, i64) {
        let exponent = self.size().unwrap_or(0) - MACHINE_BITS;
        let [re, im] = self
            .in_units_of(exponent)
            .map(|part| part.to_f64().unwrap_or(0.0));
        (Complex64::new(re, im), exponent)
    }

    /// The binary logarithm of its size.
    pub(super) fn logarithm(&self) -> f64 {
        let (value, exponent) = self.leading();
        libm::log2(value.norm_sqr()) / 2.0 + exponent as f64
    }

    /// The quotient as a machine number.
    pub(super) fn ratio(&self, divisor: &Self) -> Complex64 {
        let ((top, above), (bottom, below)) = (self.leading(), divisor.leading());
        let exponent = (above - below).clamp(-MOST_MACHINE_EXPONENT, MOST_MACHINE_EXPONENT);
        top / bottom * libm::ldexp(1.0, exponent as i32)
    }

    /// Both numbers in one unit, in which the larger has at most `precision` bits.
    fn aligned(&self, other: &Self, precision: i64) -> ([BigInt; 2], [BigInt; 2], i64) {
        let size = self.size().max(other.size()).unwrap_or(0);
        let exponent = self.exponent.min(other.exponent).max(size - precision);
        (
            self.in_units_of(exponent),
            other.in_units_of(exponent),
            exponent,
        )
    }

    pub(super) fn plus(&self, other: &Self, precision: i64) -> Self {
        let ([a, b], [c, d], exponent) = self.aligned(other, precision);
        Self {
            parts: [a + c, b + d],
            exponent,
        }
    }

    pub(super) fn minus(&self, other: &Self, precision: i64) -> Self {
        let ([a, b], [c, d], exponent) = self.aligned(other, precision);
        Self {
            parts: [a - c, b - d],
            exponent,
        }
    }

    /// The exact product. It needs no rounding, as the sum that follows a product shortens it.
    pub(super) fn times(&self, other: &Self) -> Self {
        let ([a, b], [c, d]) = (&self.parts, &other.parts);
        Self {
            parts: [a * c - b * d, a * d + b * c],
            exponent: self.exponent + other.exponent,
        }
    }

    /// The quotient, to about `precision` bits. `None` for the divisor 0.
    pub(super) fn over(&self, divisor: &Self, precision: i64) -> Option<Self> {
        let [c, d] = &divisor.parts;
        let norm = divisor.size().map(|_| c * c + d * d)?;
        let top = self.times(&Self {
            parts: [c.clone(), -d],
            exponent: -divisor.exponent,
        });
        let exponent = top.size().unwrap_or(0) - norm.bits() as i64 - precision;
        Some(Self {
            parts: top.in_units_of(exponent).map(|part| part / &norm),
            exponent,
        })
    }

    /// Its real and imaginary parts, rounded to `places` decimals.
    pub(super) fn decimals(&self, places: usize) -> [Rational; 2] {
        let halves = self
            .times(&Self::whole(&Integer::power_of_ten(places)))
            .in_units_of(-1);
        halves.map(|part| Rational::decimal(Integer::from((part + 1) >> 1), places))
    }
}
