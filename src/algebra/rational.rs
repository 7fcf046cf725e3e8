//! Exact fractions: num-rational, with a fast path for small values and for whole numbers.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{AddAssign, Neg, SubAssign};

use num_rational::{BigRational, Rational64};
use num_traits::ToPrimitive;

use super::operators::{exact_number, forward_operator};
use super::{Integer, Ring};

/// Below this size, a sum or product of two fractions cannot overflow a machine word.
const SMALL_LIMIT: u64 = 1 << 31;

/// A fraction in lowest terms. In JSON it is a string such as `"-1/2"` or `"3"`.
#[derive(Clone)]
pub struct Rational(Stored);

/// A value is `Small` exactly when both of its parts are below [`SMALL_LIMIT`] in size.
#[derive(Clone)]
enum Stored {
    Small(Rational64),
    Large(Box<BigRational>),
}
use Stored::{Large, Small};
use num_bigint::BigInt;

exact_number!(Rational, "^-?[0-9]+(/[0-9]+)?$");
forward_operator!(Rational, Div, div, divided_by);

impl Rational {
    /// Reads `p` or `p/q`.
    pub fn parse(text: &str) -> Option<Self> {
        let Some((top, bottom)) = text.split_once('/') else {
            return Integer::parse(text).map(Self::from);
        };
        let (top, bottom) = (Integer::parse(top)?, Integer::parse(bottom)?);
        (bottom > 0).then(|| Self::new(top, bottom))
    }

    /// The numerator, which carries the sign.
    #[inline]
    pub fn numerator(&self) -> Integer {
        match &self.0 {
            Small(value) => (*value.numer()).into(),
            Large(value) => Integer::from(value.numer().clone()),
        }
    }

    /// The denominator, which is positive.
    #[inline]
    pub fn denominator(&self) -> Integer {
        match &self.0 {
            Small(value) => (*value.denom()).into(),
            Large(value) => Integer::from(value.denom().clone()),
        }
    }

    #[inline]
    fn parts(&self) -> (Integer, Integer) {
        (self.numerator(), self.denominator())
    }

    /// The denominator must not be zero.
    pub(crate) fn new(numerator: Integer, denominator: Integer) -> Self {
        if denominator == 1 {
            return numerator.into();
        }
        assert!(denominator != 0, "a fraction cannot have the denominator 0");
        let common = numerator.gcd(&denominator) * i64::from(denominator.sign());
        Self::in_lowest_terms(numerator.div_floor(&common), denominator.div_floor(&common))
    }

    /// The parts must be coprime, and the denominator positive.
    #[inline]
    fn in_lowest_terms(numerator: Integer, denominator: Integer) -> Self {
        let small = |part: &Integer| {
            part.to_i64()
                .filter(|part| part.unsigned_abs() < SMALL_LIMIT)
        };
        Self(match small(&numerator).zip(small(&denominator)) {
            Some((top, bottom)) => Small(Rational64::new_raw(top, bottom)),
            None => Large(Box::new(BigRational::new_raw(
                numerator.into(),
                denominator.into(),
            ))),
        })
    }

    #[inline]
    fn from_words(value: Rational64) -> Self {
        Self::in_lowest_terms((*value.numer()).into(), (*value.denom()).into())
    }

    // Large operands do not use num-rational's operators. Those reduce each result with
    // num-bigint's slow gcd, even for whole numbers; these take gcds of the smaller parts only.
    fn plus(&self, other: &Self) -> Self {
        if self.is_integer() && other.is_integer() {
            return (self.numerator() + other.numerator()).into();
        }
        if let (Small(left), Small(right)) = (&self.0, &other.0) {
            return Self::from_words(left + right);
        }
        // Only a factor that the two denominators share can cancel in the sum.
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        let shared = b.gcd(&d);
        let rest_of_b = b.div_floor(&shared);
        let top = a * d.div_floor(&shared) + c * &rest_of_b;
        let common = top.gcd(&shared);
        Self::in_lowest_terms(top.div_floor(&common), rest_of_b * d.div_floor(&common))
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other)
    }

    fn multiplied_by(&self, other: &Self) -> Self {
        if self.is_integer() && other.is_integer() {
            return (self.numerator() * other.numerator()).into();
        }
        if let (Small(left), Small(right)) = (&self.0, &other.0) {
            return Self::from_words(left * right);
        }
        // Each numerator can only cancel against the other's denominator.
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        let (of_a_and_d, of_b_and_c) = (a.gcd(&d), b.gcd(&c));
        Self::in_lowest_terms(
            a.div_floor(&of_a_and_d) * c.div_floor(&of_b_and_c),
            b.div_floor(&of_b_and_c) * d.div_floor(&of_a_and_d),
        )
    }

    fn divided_by(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "a fraction cannot be divided by 0");
        let (top, bottom) = divisor.parts();
        self.multiplied_by(&Self::in_lowest_terms(
            bottom * i64::from(top.sign()),
            top.abs(),
        ))
    }

    fn checked_quotient(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self / divisor)
    }

    pub(crate) fn from_count(value: usize) -> Self {
        Integer::from_count(value).into()
    }

    #[inline]
    pub(crate) fn is_integer(&self) -> bool {
        match &self.0 {
            Small(value) => value.is_integer(),
            Large(value) => value.is_integer(),
        }
    }

    pub(crate) fn to_integer(&self) -> Option<Integer> {
        self.is_integer().then(|| self.numerator())
    }

    #[inline]
    pub(crate) fn to_i64(&self) -> Option<i64> {
        match &self.0 {
            _ if !self.is_integer() => None,
            Small(value) => Some(*value.numer()),
            Large(value) => value.numer().to_i64(),
        }
    }

    /// The value in floating point. It is for drawing only: no result depends on it.
    pub(crate) fn to_f64(&self) -> f64 {
        let nearest = match &self.0 {
            Small(value) => value.to_f64(),
            Large(value) => value.to_f64(),
        };
        nearest.unwrap_or_default()
    }

    /// −1, 0 or 1.
    #[inline]
    pub(crate) fn sign(&self) -> i8 {
        match &self.0 {
            Small(value) => value.numer().signum() as i8,
            Large(value) => value.numer().cmp(&BigInt::ZERO) as i8,
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        let (top, bottom) = self.parts();
        Self::in_lowest_terms(top.pow(exponent), bottom.pow(exponent))
    }

    pub(crate) fn floor(&self) -> Integer {
        self.numerator().div_floor(&self.denominator())
    }

    pub(crate) fn ceil(&self) -> Integer {
        -(-self).floor()
    }

    /// The length in bits of the longer of numerator and denominator.
    pub(crate) fn bits(&self) -> usize {
        match &self.0 {
            Small(_) => self.numerator().bits().max(self.denominator().bits()),
            Large(value) => value.numer().bits().max(value.denom().bits()) as usize,
        }
    }

    pub(crate) fn midpoint(&self, other: &Self) -> Self {
        (self + other) / 2
    }

    /// The rational `index`-th root of the magnitude, if there is one.
    pub(crate) fn exact_root(&self, index: usize) -> Option<Self> {
        let root = Self::new(self.numerator().root(index), self.denominator().root(index));
        (root.pow(index) == self.abs()).then_some(root)
    }
}

impl From<i64> for Rational {
    #[inline]
    fn from(value: i64) -> Self {
        Integer::from(value).into()
    }
}

impl From<Integer> for Rational {
    #[inline]
    fn from(value: Integer) -> Self {
        Self::in_lowest_terms(value, 1.into())
    }
}

impl From<&Integer> for Rational {
    #[inline]
    fn from(value: &Integer) -> Self {
        value.clone().into()
    }
}

impl From<BigInt> for Rational {
    fn from(value: BigInt) -> Self {
        Integer::from(value).into()
    }
}

/// Like num-rational's own operations, this panics on a raw ratio with the denominator 0.
impl From<BigRational> for Rational {
    fn from(value: BigRational) -> Self {
        let (top, bottom) = value.into_raw();
        Self::new(top.into(), bottom.into())
    }
}

impl From<&Rational> for BigRational {
    fn from(value: &Rational) -> Self {
        Self::new_raw(value.numerator().into(), value.denominator().into())
    }
}

impl From<Rational> for BigRational {
    fn from(value: Rational) -> Self {
        (&value).into()
    }
}

// num-rational allows for fractions that are not in lowest terms, and so compares and hashes by
// continued fractions. Ours always are, so their parts are enough.
impl PartialEq for Rational {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().hash(state);
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Small(left), Small(right)) = (&self.0, &other.0) {
            return (left.numer() * right.denom()).cmp(&(right.numer() * left.denom()));
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        (a * d).cmp(&(c * b))
    }
}

impl AddAssign<&Self> for Rational {
    fn add_assign(&mut self, other: &Self) {
        *self = self.plus(other);
    }
}

impl SubAssign<&Self> for Rational {
    fn sub_assign(&mut self, other: &Self) {
        *self = self.minus(other);
    }
}

impl Neg for Rational {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(match self.0 {
            Small(value) => Small(-value),
            Large(value) => Large(Box::new(-*value)),
        })
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A small fraction's digits are written directly. A trace has hundreds of them, and the
        // usual formatting costs several times as much.
        if let Small(value) = &self.0
            && !self.is_integer()
            && out.width().is_none()
            && !out.sign_plus()
        {
            out.write_str(itoa::Buffer::new().format(*value.numer()))?;
            out.write_str("/")?;
            return out.write_str(itoa::Buffer::new().format(*value.denom()));
        }
        self.numerator().fmt(out)?;
        if self.is_integer() {
            Ok(())
        } else {
            write!(out, "/{}", self.denominator())
        }
    }
}
