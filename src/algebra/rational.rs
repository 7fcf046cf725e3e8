use std::fmt;

use dashu_ratio::RBig;

use super::integer::magnitude_bits;
use super::operators::{exact_number, forward_operator};
use super::{Integer, Ring};

/// A fraction in lowest terms. In JSON it is a string such as `"-1/2"` or `"3"`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(RBig);

exact_number!(Rational, "^-?[0-9]+(/[0-9]+)?$");
forward_operator!(Rational, Div, div);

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
    pub fn numerator(&self) -> Integer {
        Integer(self.0.numerator().clone())
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Integer {
        Integer(self.0.denominator().clone().into())
    }

    /// The denominator must not be zero.
    pub(crate) fn new(numerator: Integer, denominator: Integer) -> Self {
        if denominator == 1 {
            numerator.into()
        } else {
            Self(RBig::from_parts_signed(numerator.0, denominator.0))
        }
    }

    pub(crate) fn from_count(value: usize) -> Self {
        Integer::from_count(value).into()
    }

    /// Reads digits with an optional sign and decimal point.
    pub(crate) fn parse_decimal(text: &str) -> Option<Self> {
        let (whole, places) = text.split_once('.').unwrap_or((text, ""));
        let digits = Integer::parse(&format!("{whole}{places}"))?;
        Some(Self::decimal(digits, places.len()))
    }

    /// `digits` × 10^−`places`.
    pub(crate) fn decimal(digits: Integer, places: usize) -> Self {
        Self::new(digits, Integer::power_of_ten(places))
    }

    #[inline]
    pub(crate) fn is_integer(&self) -> bool {
        self.0.is_int()
    }

    pub(crate) fn to_integer(&self) -> Option<Integer> {
        self.is_integer().then(|| self.numerator())
    }

    #[inline]
    pub(crate) fn to_i64(&self) -> Option<i64> {
        if self.is_integer() {
            i64::try_from(self.0.numerator()).ok()
        } else {
            None
        }
    }

    /// For drawing only: no result depends on it.
    pub(crate) fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    pub(crate) fn sign(&self) -> i8 {
        match self.0.sign() {
            dashu_int::Sign::Negative => -1,
            dashu_int::Sign::Positive => i8::from(!self.0.is_zero()),
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        (0..usize::BITS - exponent.leading_zeros())
            .rev()
            .fold(Self::from(1), |power, bit| {
                let square = Self(power.0.sqr());
                if exponent >> bit & 1 == 1 {
                    square * self
                } else {
                    square
                }
            })
    }

    pub(crate) fn floor(&self) -> Integer {
        Integer(self.0.floor())
    }

    pub(crate) fn ceil(&self) -> Integer {
        Integer(self.0.ceil())
    }

    /// The length in bits of the longer of numerator and denominator.
    pub(crate) fn bits(&self) -> usize {
        magnitude_bits(self.0.numerator().as_sign_words().1)
            .max(magnitude_bits(self.0.denominator().as_words()))
    }

    pub(crate) fn midpoint(&self, other: &Self) -> Self {
        (self + other) / 2
    }

    /// The rational `index`-th root of the magnitude, if there is one.
    pub(crate) fn exact_root(&self, index: usize) -> Option<Self> {
        let root = Self::new(self.numerator().root(index), self.denominator().root(index));
        (root.pow(index) == self.abs()).then_some(root)
    }

    pub(crate) fn floor_to(&self, places: usize) -> Self {
        Self::decimal(
            (self.numerator() * Integer::power_of_ten(places)).div_floor(&self.denominator()),
            places,
        )
    }

    pub(crate) fn ceil_to(&self, places: usize) -> Self {
        -(-self).floor_to(places)
    }

    /// Rounded to `places` decimals, a half away from zero. Zero has no sign.
    pub(crate) fn to_decimal(&self, places: usize) -> String {
        let doubled =
            self.numerator().abs() * Integer::power_of_ten(places) * 2 + self.denominator();
        let rounded = doubled.div_floor(&(self.denominator() * 2));
        let sign = if self.sign() < 0 && !rounded.is_zero() {
            "-"
        } else {
            ""
        };
        let digits = rounded.to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        [sign, whole, if places == 0 { "" } else { "." }, fraction].concat()
    }

    /// How many decimals write the number exactly, if any number of them does.
    pub(crate) fn decimal_places(&self) -> Option<usize> {
        let mut rest = self.denominator();
        let mut places = 0;
        while rest != 1 {
            let common = rest.gcd(&Integer::from(10));
            if common == 1 {
                return None;
            }
            rest = rest.div_floor(&common);
            places += 1;
        }
        Some(places)
    }

    fn checked_quotient(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self / divisor)
    }
}

impl From<Integer> for Rational {
    #[inline]
    fn from(value: Integer) -> Self {
        Self(value.0.into())
    }
}

impl From<&Integer> for Rational {
    #[inline]
    fn from(value: &Integer) -> Self {
        value.clone().into()
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.numerator().fmt(out)?;
        if self.is_integer() {
            Ok(())
        } else {
            write!(out, "/{}", self.denominator())
        }
    }
}
