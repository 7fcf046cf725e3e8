//! Polynomials in one unknown, over any ring of coefficients.
//!
//! Throughout the project, the *leader* of a polynomial is its leading coefficient.

use std::borrow::Cow;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Integer, Rational, Ring};

/// A polynomial in one unknown. In JSON it is the list of its coefficients, highest degree first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Polynomial<T> {
    /// Constant term first; the last entry is never zero.
    terms: Vec<T>,
}

pub(crate) type IntPoly = Polynomial<Integer>;

pub(crate) type RatPoly = Polynomial<Rational>;

/// A polynomial whose coefficients are polynomials in a second unknown.
pub(crate) type BiPoly = Polynomial<RatPoly>;

impl<T: Ring> Polynomial<T> {
    /// The coefficients, highest degree first. The zero polynomial has none.
    pub fn coefficients(&self) -> impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone {
        self.terms.iter().rev()
    }

    /// The degree; 0 for a constant.
    pub fn degree(&self) -> usize {
        self.terms.len().saturating_sub(1)
    }

    pub(crate) fn from_ascending(mut terms: Vec<T>) -> Self {
        while terms.last().is_some_and(T::is_zero) {
            terms.pop();
        }
        Self { terms }
    }

    pub(crate) fn from_descending(terms: impl IntoIterator<Item = T>) -> Self {
        let mut terms: Vec<T> = terms.into_iter().collect();
        terms.reverse();
        Self::from_ascending(terms)
    }

    /// From small coefficients, highest degree first.
    pub(crate) fn of(coefficients: &[i64]) -> Self {
        Self::from_descending(coefficients.iter().map(|&value| T::from_small(value)))
    }

    pub(crate) fn constant(value: T) -> Self {
        Self::from_ascending(vec![value])
    }

    pub(crate) fn monomial(coefficient: T, power: usize) -> Self {
        let mut terms = vec![T::from_small(0); power];
        terms.push(coefficient);
        Self::from_ascending(terms)
    }

    pub(crate) fn ascending(&self) -> &[T] {
        &self.terms
    }

    pub(crate) fn coefficient(&self, power: usize) -> T {
        self.terms
            .get(power)
            .cloned()
            .unwrap_or_else(|| T::from_small(0))
    }

    pub(crate) fn leader(&self) -> T {
        self.coefficient(self.degree())
    }

    pub(crate) fn map<U: Ring>(&self, change: impl FnMut(&T) -> U) -> Polynomial<U> {
        Polynomial::from_ascending(self.terms.iter().map(change).collect())
    }

    pub(crate) fn scaled(&self, factor: &T) -> Self {
        self.map(|term| term.times(factor))
    }

    pub(crate) fn value_at(&self, point: &T) -> T {
        let mut value = T::from_small(0);
        for term in self.coefficients() {
            value = value.times(point);
            value += term;
        }
        value
    }

    pub(crate) fn derivative(&self) -> Self {
        Self::from_ascending(
            self.terms
                .iter()
                .zip(0..)
                .skip(1)
                .map(|(term, power)| term.times(&T::from_small(power)))
                .collect(),
        )
    }

    /// f, f′, f″, … down to a constant.
    pub(crate) fn derivatives(&self) -> Vec<Self> {
        std::iter::successors(Some(self.clone()), |last| {
            (last.degree() > 0).then(|| last.derivative())
        })
        .collect()
    }

    /// f(−x).
    pub(crate) fn reflected(&self) -> Self {
        Self {
            terms: self
                .terms
                .iter()
                .enumerate()
                .map(|(power, term)| term.clone().alternate(power))
                .collect(),
        }
    }

    /// xⁿ f(1/x).
    pub(crate) fn reversed(&self) -> Self {
        Self::from_descending(self.terms.iter().cloned())
    }

    /// f(x + by). Repeated synthetic division by x − `by` leaves the new coefficients as its
    /// remainders, from the constant term up. Isolating roots mostly shifts by 1, which needs no
    /// product.
    pub(crate) fn shifted(&self, by: &T) -> Self {
        let by_one = *by == T::from_small(1);
        let mut terms = self.terms.clone();
        for done in 0..self.degree() {
            for power in (done..self.degree()).rev() {
                let (low, high) = terms.split_at_mut(power + 1);
                if by_one {
                    low[power] += &high[0];
                } else {
                    low[power] += &high[0].times(by);
                }
            }
        }
        Self { terms }
    }

    /// f(inner(x)).
    pub(crate) fn composed(&self, inner: &Self) -> Self {
        self.map(|term| Self::constant(term.clone()))
            .value_at(inner)
    }

    /// The multiplicity k of the root 0, and f/xᵏ.
    pub(crate) fn without_zero_roots(&self) -> (usize, Self) {
        let zeros = self.terms.iter().take_while(|term| term.is_zero()).count();
        (
            zeros,
            Self {
                terms: self.terms[zeros..].to_vec(),
            },
        )
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::of(&[1]), |power, _| &power * self)
    }

    pub(crate) fn product<'a>(factors: impl IntoIterator<Item = &'a Self>) -> Self
    where
        T: 'a,
    {
        factors
            .into_iter()
            .fold(Self::of(&[1]), |product, factor| &product * factor)
    }

    /// Quotient and remainder. `None` for a zero divisor, or when the quotient leaves the ring.
    pub(crate) fn divide(&self, divisor: &Self) -> Option<(Self, Self)> {
        self.divide_while(divisor, |_| true)
    }

    /// The same, but gives up at a coefficient of the quotient that is not `plausible`.
    pub(super) fn divide_while(
        &self,
        divisor: &Self,
        plausible: impl Fn(&T) -> bool,
    ) -> Option<(Self, Self)> {
        let (leader, lower) = divisor.terms.split_last()?;
        let mut rest = self.terms.clone();
        let mut quotient = Vec::new();
        while rest.len() > lower.len() {
            let next = rest.pop()?.divide_exactly(leader).filter(&plausible)?;
            let offset = rest.len() - lower.len();
            if !next.is_zero() {
                for (slot, term) in rest[offset..].iter_mut().zip(lower) {
                    *slot -= &next.times(term);
                }
            }
            quotient.push(next);
        }
        Some((Self::from_descending(quotient), Self::from_ascending(rest)))
    }

    fn combine(&mut self, other: &Self, operation: impl Fn(&mut T, &T)) {
        let mut terms = std::mem::take(&mut self.terms);
        terms.resize(terms.len().max(other.terms.len()), T::from_small(0));
        for (slot, term) in terms.iter_mut().zip(&other.terms) {
            operation(slot, term);
        }
        *self = Self::from_ascending(terms);
    }
}

impl<T: Ring> Ring for Polynomial<T> {
    fn from_small(value: i64) -> Self {
        Self::of(&[value])
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn times(&self, other: &Self) -> Self {
        let mut terms = vec![T::from_small(0); self.degree() + other.degree() + 1];
        for (offset, left) in self
            .terms
            .iter()
            .enumerate()
            .filter(|(_, term)| !term.is_zero())
        {
            for (slot, right) in terms[offset..]
                .iter_mut()
                .zip(&other.terms)
                .filter(|(_, term)| !term.is_zero())
            {
                *slot += &left.times(right);
            }
        }
        Self::from_ascending(terms)
    }

    fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
        let (quotient, remainder) = self.divide(divisor)?;
        remainder.is_zero().then_some(quotient)
    }
}

impl<T: Ring> AddAssign<&Self> for Polynomial<T> {
    fn add_assign(&mut self, other: &Self) {
        self.combine(other, |slot, term| *slot += term);
    }
}

impl<T: Ring> SubAssign<&Self> for Polynomial<T> {
    fn sub_assign(&mut self, other: &Self) {
        self.combine(other, |slot, term| *slot -= term);
    }
}

impl<T: Ring> Add for &Polynomial<T> {
    type Output = Polynomial<T>;
    fn add(self, other: Self) -> Polynomial<T> {
        let mut sum = self.clone();
        sum += other;
        sum
    }
}

impl<T: Ring> Sub for &Polynomial<T> {
    type Output = Polynomial<T>;
    fn sub(self, other: Self) -> Polynomial<T> {
        let mut difference = self.clone();
        difference -= other;
        difference
    }
}

impl<T: Ring> Mul for &Polynomial<T> {
    type Output = Polynomial<T>;
    fn mul(self, other: Self) -> Polynomial<T> {
        self.times(other)
    }
}

impl<T: Ring> Neg for Polynomial<T> {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            terms: self.terms.into_iter().map(Neg::neg).collect(),
        }
    }
}

impl<T: Serialize> Serialize for Polynomial<T> {
    fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(self.terms.iter().rev())
    }
}

impl<'de, T: Ring + Deserialize<'de>> Deserialize<'de> for Polynomial<T> {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let terms = Vec::<T>::deserialize(input)?;
        if terms.len() > super::MAX_DEGREE + 1 {
            return Err(serde::de::Error::custom(format!(
                "a polynomial is over the limit of degree {}",
                super::MAX_DEGREE
            )));
        }
        Ok(Self::from_descending(terms))
    }
}

impl<T: JsonSchema> JsonSchema for Polynomial<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("PolynomialOf{}", T::schema_name()).into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({
            "description": "The coefficients, highest degree first.",
            "type": "array",
            "items": generator.subschema_for::<T>(),
        })
    }
}
