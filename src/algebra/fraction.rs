//! Typed expressions with several letters, as one fraction over their least common denominator.

use std::collections::BTreeMap;

use super::multinomial::{Lettered, Multinomial, Powers};
use super::{Expression, Rational, Ring};

/// The limits on a product of polynomials. Beyond them, the working would be unreadable.
const MOST_DEGREE: usize = 16;
const MOST_TERMS: usize = 300;
const MOST_BITS: usize = 200;

#[derive(Clone)]
pub(crate) struct Fraction {
    pub(crate) top: Multinomial,
    /// Factors with their exponents. Each is a letter or has several terms, and its first
    /// coefficient is 1, so that equal factors are recognised.
    pub(crate) bottom: BTreeMap<Multinomial, usize>,
}

/// The product, or `None` if its degree, its number of terms or a coefficient is too large.
pub(crate) fn small_product(left: &Multinomial, right: &Multinomial) -> Option<Multinomial> {
    let product = (left.degree() + right.degree() <= MOST_DEGREE).then(|| left.times(right))?;
    let is_small = product.terms().count() <= MOST_TERMS
        && product
            .terms()
            .all(|(_, coefficient)| coefficient.bits() <= MOST_BITS);
    is_small.then_some(product)
}

impl Fraction {
    /// The expression as one fraction, with the unknown written as `variable`. `None` if it divides
    /// by 0 or is too large.
    pub(crate) fn of(expression: &Expression, variable: char) -> Option<Self> {
        let value = |part: &Expression| Self::of(part, variable);
        let number = |value: i64| Self::from(Multinomial::from_small(value));
        match expression {
            Expression::Number(number) => Some(Multinomial::from(number).into()),
            Expression::Unknown => Some(Multinomial::letter(variable).into()),
            Expression::Letter(letter) => Some(Multinomial::letter(*letter).into()),
            Expression::Negative(inner) => value(inner)?.times(&number(-1)),
            Expression::Brackets(inner) => value(inner),
            Expression::Sum(terms) => terms
                .iter()
                .try_fold(number(0), |sum, term| sum.plus(&value(term)?)),
            Expression::Product(factors) => factors
                .iter()
                .try_fold(number(1), |product, factor| product.times(&value(factor)?)),
            Expression::Quotient(top, bottom) => {
                value(top)?.times(&Self::inverse_of(bottom, variable)?)
            }
            Expression::Power(base, exponent) => value(base)?.pow(*exponent),
        }
    }

    /// 1 over the expression. A product is inverted factor by factor, so that a denominator keeps
    /// the factors that it was typed with.
    fn inverse_of(expression: &Expression, variable: char) -> Option<Self> {
        let one = Self::from(Multinomial::from_small(1));
        match expression {
            Expression::Brackets(inner) => Self::inverse_of(inner, variable),
            Expression::Power(base, exponent) => Self::inverse_of(base, variable)?.pow(*exponent),
            Expression::Product(factors) => factors.iter().try_fold(one, |product, factor| {
                product.times(&Self::inverse_of(factor, variable)?)
            }),
            _ => {
                let value = Self::of(expression, variable)?;
                Self::inverse(&value.top)?.times(&value.denominator()?.into())
            }
        }
    }

    /// 1 over the polynomial. `None` for 0.
    pub(crate) fn inverse(multinomial: &Multinomial) -> Option<Self> {
        let (powers, first) = multinomial.terms().next()?;
        let scale = Rational::from(1) / first;
        let as_factors = |powers: &Powers| {
            powers
                .iter()
                .map(|(&letter, &exponent)| (Multinomial::letter(letter), exponent))
                .collect()
        };
        let bottom = if multinomial.terms().count() == 1 {
            as_factors(powers)
        } else {
            [(multinomial.scaled(&scale), 1)].into()
        };
        Some(Self {
            top: (&scale).into(),
            bottom,
        })
    }

    pub(crate) fn denominator(&self) -> Option<Multinomial> {
        let mut copies = self
            .bottom
            .iter()
            .flat_map(|(factor, &exponent)| std::iter::repeat_n(factor, exponent));
        copies.try_fold(Multinomial::from_small(1), |product, factor| {
            small_product(&product, factor)
        })
    }

    /// The same value, with at least these factors in its denominator.
    pub(crate) fn extended(&self, factors: &BTreeMap<Multinomial, usize>) -> Option<Self> {
        let mut extended = self.clone();
        for (factor, &wanted) in factors {
            let exponent = extended.bottom.entry(factor.clone()).or_default();
            while *exponent < wanted {
                extended.top = small_product(&extended.top, factor)?;
                *exponent += 1;
            }
        }
        Some(extended)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let mut sum = self.extended(&other.bottom)?;
        sum.top += &other.extended(&sum.bottom)?.top;
        Some(sum)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let mut bottom = self.bottom.clone();
        for (factor, exponent) in &other.bottom {
            *bottom.entry(factor.clone()).or_default() += exponent;
        }
        let top = small_product(&self.top, &other.top)?;
        (bottom.values().sum::<usize>() <= MOST_DEGREE).then_some(Self { top, bottom })
    }

    fn pow(&self, exponent: usize) -> Option<Self> {
        let one = Some(Multinomial::from_small(1).into()).filter(|_| exponent <= MOST_DEGREE)?;
        (0..exponent).try_fold(one, |power: Self, _| power.times(self))
    }
}

impl From<Multinomial> for Fraction {
    fn from(top: Multinomial) -> Self {
        Self {
            top,
            bottom: BTreeMap::new(),
        }
    }
}

impl Expression {
    /// Everything that it divides by, at any depth.
    pub(crate) fn divisors(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Unknown | Self::Letter(_) => Vec::new(),
            Self::Negative(inner) | Self::Brackets(inner) | Self::Power(inner, _) => {
                inner.divisors()
            }
            Self::Sum(parts) | Self::Product(parts) => {
                parts.iter().flat_map(Self::divisors).collect()
            }
            Self::Quotient(top, bottom) => {
                [top.divisors(), vec![bottom], bottom.divisors()].concat()
            }
        }
    }

    /// As a polynomial in `variable`. `None` if a letter stands in a denominator, or it is too
    /// large.
    pub(crate) fn lettered(&self, variable: char) -> Option<Lettered> {
        let fraction = self.is_small().then(|| Fraction::of(self, variable))??;
        fraction
            .bottom
            .is_empty()
            .then(|| fraction.top.collected(variable))
    }
}
