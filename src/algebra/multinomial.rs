//! Polynomials in several letters, such as unknown coefficients or the roots of an equation.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::{AddAssign, Neg, SubAssign};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Polynomial, RatPoly, Rational, Ring};

/// The exponent of each letter that occurs.
pub(crate) type Powers = BTreeMap<char, usize>;

/// A polynomial in x whose coefficients hold other letters.
pub(crate) type Lettered = Polynomial<Multinomial>;

/// The highest exponent of a letter. No exercise comes near it, and a trace that passes it is not
/// read.
const MOST_EXPONENT: usize = 64;

/// A polynomial in several letters. In JSON it is the list of its terms.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "Vec<Term>", try_from = "Vec<Term>")]
pub struct Multinomial(BTreeMap<Powers, Rational>);

/// A number times powers of letters.
#[derive(Serialize, Deserialize, JsonSchema)]
struct Term {
    coefficient: Rational,
    powers: Powers,
}

impl Multinomial {
    /// Each term's powers and its coefficient, which is never 0.
    pub fn terms(&self) -> impl Iterator<Item = (&BTreeMap<char, usize>, &Rational)> {
        self.0.iter()
    }

    pub(crate) fn term(coefficient: Rational, mut powers: Powers) -> Self {
        powers.retain(|_, exponent| *exponent > 0);
        Self(
            [(powers, coefficient)]
                .into_iter()
                .filter(|(_, coefficient)| *coefficient != 0)
                .collect(),
        )
    }

    pub(crate) fn letter(letter: char) -> Self {
        Self::term(1.into(), [(letter, 1)].into())
    }

    pub(crate) fn letters(&self) -> BTreeSet<char> {
        self.0.keys().flat_map(Powers::keys).copied().collect()
    }

    /// The total degree.
    pub(crate) fn degree(&self) -> usize {
        self.0
            .keys()
            .map(|powers| powers.values().sum())
            .max()
            .unwrap_or(0)
    }

    pub(crate) fn constant_term(&self) -> Rational {
        self.0.get(&Powers::new()).cloned().unwrap_or_default()
    }

    /// The number that it equals. `None` if it has a letter.
    pub(crate) fn to_number(&self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.constant_term())
    }

    /// The coefficient of the term that is the letter alone, to the first power.
    pub(crate) fn coefficient_of(&self, letter: char) -> Rational {
        self.0
            .get(&Powers::from([(letter, 1)]))
            .cloned()
            .unwrap_or_default()
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        self.times(&factor.into())
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum += other;
        sum
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus(&-other.clone())
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::from_small(1), |power, _| power.times(self))
    }

    /// With all the values put in at once. A letter that has none stays.
    pub(crate) fn with_values(&self, values: &BTreeMap<char, Self>) -> Self {
        let mut sum = Self::default();
        for (powers, coefficient) in &self.0 {
            let factor = |(&letter, &exponent): (&char, &usize)| {
                values
                    .get(&letter)
                    .cloned()
                    .unwrap_or_else(|| Self::letter(letter))
                    .pow(exponent)
            };
            sum += &powers
                .iter()
                .map(factor)
                .fold(Self::from(coefficient), |product, next| {
                    product.times(&next)
                });
        }
        sum
    }

    /// As a polynomial in one of its letters.
    pub(crate) fn collected(&self, letter: char) -> Lettered {
        let mut polynomial = Lettered::of(&[]);
        for (powers, coefficient) in &self.0 {
            let mut others = powers.clone();
            let exponent = others.remove(&letter).unwrap_or(0);
            polynomial += &Lettered::monomial(Self::term(coefficient.clone(), others), exponent);
        }
        polynomial
    }

    /// As a polynomial in `letter` with numbers for coefficients. Any other letter counts as 0.
    pub(crate) fn in_one_letter(&self, letter: char) -> RatPoly {
        self.collected(letter).map(Self::constant_term)
    }

    fn add_term(&mut self, powers: Powers, coefficient: Rational) {
        let sum = coefficient + self.0.remove(&powers).unwrap_or_default();
        if sum != 0 {
            self.0.insert(powers, sum);
        }
    }
}

impl Lettered {
    pub(crate) fn with_numbers(polynomial: &RatPoly) -> Self {
        polynomial.map(|term| term.into())
    }

    pub(crate) fn letters(&self) -> BTreeSet<char> {
        self.coefficients().flat_map(Multinomial::letters).collect()
    }
}

impl Ring for Multinomial {
    fn from_small(value: i64) -> Self {
        Self::from(&Rational::from(value))
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                let mut powers = left.clone();
                for (&letter, exponent) in right {
                    *powers.entry(letter).or_default() += exponent;
                }
                product.add_term(powers, a * b);
            }
        }
        product
    }

    /// The quotient by a number other than 0. Any other divisor gives `None`.
    fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
        Some(self.scaled(&Rational::from(1).divide_exactly(&divisor.to_number()?)?))
    }
}

impl AddAssign<&Self> for Multinomial {
    fn add_assign(&mut self, other: &Self) {
        for (powers, coefficient) in &other.0 {
            self.add_term(powers.clone(), coefficient.clone());
        }
    }
}

impl SubAssign<&Self> for Multinomial {
    fn sub_assign(&mut self, other: &Self) {
        *self += &-other.clone();
    }
}

impl Neg for Multinomial {
    type Output = Self;

    fn neg(self) -> Self {
        Self(
            self.0
                .into_iter()
                .map(|(powers, coefficient)| (powers, -coefficient))
                .collect(),
        )
    }
}

impl From<&Rational> for Multinomial {
    fn from(number: &Rational) -> Self {
        Self::term(number.clone(), Powers::new())
    }
}

impl From<Multinomial> for Vec<Term> {
    fn from(multinomial: Multinomial) -> Self {
        multinomial
            .0
            .into_iter()
            .map(|(powers, coefficient)| Term {
                coefficient,
                powers,
            })
            .collect()
    }
}

impl TryFrom<Vec<Term>> for Multinomial {
    type Error = &'static str;

    fn try_from(terms: Vec<Term>) -> Result<Self, Self::Error> {
        let mut sum = Self::default();
        for Term {
            coefficient,
            powers,
        } in terms
        {
            if powers
                .values()
                .fold(0_usize, |total, exponent| total.saturating_add(*exponent))
                > MOST_EXPONENT
            {
                return Err("a term's degree is over the limit");
            }
            sum += &Self::term(coefficient, powers);
        }
        Ok(sum)
    }
}

impl JsonSchema for Multinomial {
    fn schema_name() -> Cow<'static, str> {
        "Multinomial".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        Vec::<Term>::json_schema(generator)
    }
}
