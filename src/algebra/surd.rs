//! Numbers with one square root, such as the roots of a quadratic.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::divisors::split_square;
use super::{IntPoly, Integer, RatPoly, Rational, Ring};

/// The number `rational` + `coefficient`·√`radicand`. A negative radicand makes it non-real.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Surd {
    /// The part without a root.
    pub rational: Rational,
    /// 0 for a rational number.
    pub coefficient: Rational,
    /// Never a square, except that it is 1 for a rational number.
    pub radicand: Integer,
}

impl Surd {
    /// Takes out of the radicand the squares that can be found.
    pub(crate) fn new(rational: Rational, coefficient: Rational, radicand: &Integer) -> Self {
        let (outside, inside) = split_square(radicand);
        Self::reduced(rational, coefficient * Rational::from(outside), inside)
    }

    /// The root with the plus sign.
    pub(crate) fn square_root(value: &Rational) -> Self {
        Self::new(
            0.into(),
            Rational::new(1.into(), value.denominator()),
            &(value.numerator() * value.denominator()),
        )
    }

    /// `middle` + √`square`, and then `middle` − √`square`.
    pub(crate) fn around(middle: &Rational, square: &Rational) -> [Self; 2] {
        let root = Self::square_root(square);
        [1, -1].map(|sign| root.scaled(&sign.into()).shifted(middle))
    }

    pub(crate) fn shifted(self, by: &Rational) -> Self {
        Self {
            rational: self.rational + by,
            ..self
        }
    }

    fn reduced(rational: Rational, coefficient: Rational, radicand: Integer) -> Self {
        if radicand == 1 || coefficient.is_zero() {
            (rational + coefficient).into()
        } else {
            Self {
                rational,
                coefficient,
                radicand,
            }
        }
    }

    /// The roots of a polynomial of degree 2, the one with the minus sign first.
    pub(crate) fn quadratic_roots(polynomial: &IntPoly) -> [Self; 2] {
        let twice_leader = polynomial.leader() * 2;
        let middle = Rational::new(-polynomial.coefficient(1), twice_leader.clone());
        let (outside, inside) = split_square(&discriminant(polynomial));
        let half_gap = Rational::new(outside, twice_leader.abs());
        [-&half_gap, half_gap].map(|gap| Self::reduced(middle.clone(), gap, inside.clone()))
    }

    /// The primitive polynomial of degree 1 or 2 that has this root.
    pub(crate) fn least_polynomial(&self) -> IntPoly {
        if let Some(root) = self.to_rational() {
            return IntPoly::with_root(root);
        }
        let norm = self.rational.pow(2) - self.coefficient.pow(2) * Rational::from(&self.radicand);
        RatPoly::from_descending([1.into(), &self.rational * -2, norm]).primitive()
    }

    pub(crate) fn to_rational(&self) -> Option<&Rational> {
        self.coefficient.is_zero().then_some(&self.rational)
    }

    /// The rational part, and the square of the rest with its sign. Equal numbers have equal forms,
    /// even where a square factor was too large to be found.
    pub(crate) fn least_form(&self) -> (Rational, Rational, i8) {
        (
            self.rational.clone(),
            self.coefficient.pow(2) * Rational::from(&self.radicand),
            self.coefficient.sign(),
        )
    }

    pub(crate) fn is_real(&self) -> bool {
        self.radicand > 0
    }

    /// The sign of a real surd: that of the part with the greater square.
    pub(crate) fn sign(&self) -> i8 {
        let rational_wins =
            self.rational.pow(2) > self.coefficient.pow(2) * Rational::from(&self.radicand);
        if rational_wins {
            self.rational.sign()
        } else {
            self.coefficient.sign()
        }
    }

    /// The order of two surds. `None` unless both are real and have the same root in them, if any.
    pub(crate) fn compare(&self, other: &Self) -> Option<std::cmp::Ordering> {
        let difference = self
            .plus(&other.scaled(&(-1).into()))
            .filter(|_| self.is_real() && other.is_real())?;
        Some(difference.sign().cmp(&0))
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        Self::reduced(
            &self.rational * factor,
            &self.coefficient * factor,
            self.radicand.clone(),
        )
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self {
            coefficient: -&self.coefficient,
            ..self.clone()
        }
    }

    /// The sum. `None` if the two have different roots in them.
    pub(crate) fn plus(&self, other: &Self) -> Option<Self> {
        let radicand = self.shared_radicand(other)?;
        Some(Self::reduced(
            &self.rational + &other.rational,
            &self.coefficient + &other.coefficient,
            radicand,
        ))
    }

    /// The product. `None` if it has two different roots in it.
    pub(crate) fn times(&self, other: &Self) -> Option<Self> {
        let of_roots = &self.coefficient * &other.coefficient;
        let Some(radicand) = self.shared_radicand(other) else {
            // i·i = −1, so two negative radicands change the sign.
            let sign = if self.is_real() || other.is_real() {
                1
            } else {
                -1
            };
            let are_pure = self.rational.is_zero() && other.rational.is_zero();
            return are_pure.then(|| {
                Self::new(
                    0.into(),
                    of_roots * sign,
                    &(&self.radicand * &other.radicand),
                )
            });
        };
        let rational = &self.rational * &other.rational + of_roots * Rational::from(&radicand);
        let coefficient = &self.rational * &other.coefficient + &self.coefficient * &other.rational;
        Some(Self::reduced(rational, coefficient, radicand))
    }

    /// 1 over the number, with the denominator rationalised. `None` for 0.
    pub(crate) fn inverse(&self) -> Option<Self> {
        let norm = self.times(&self.conjugate())?.rational;
        Some(
            self.conjugate()
                .scaled(&Rational::from(1).divide_exactly(&norm)?),
        )
    }

    fn shared_radicand(&self, other: &Self) -> Option<Integer> {
        match (self.to_rational(), other.to_rational()) {
            (Some(_), _) => Some(other.radicand.clone()),
            (_, Some(_)) => Some(self.radicand.clone()),
            _ => (self.radicand == other.radicand).then(|| self.radicand.clone()),
        }
    }

    /// The value of `polynomial` at this number, by Horner's rule on a + b√d.
    pub(crate) fn put_into(&self, polynomial: &IntPoly) -> Self {
        let (mut a, mut b) = (Rational::from(0), Rational::from(0));
        for term in polynomial.coefficients() {
            (a, b) = (
                &a * &self.rational
                    + &b * &self.coefficient * Rational::from(&self.radicand)
                    + Rational::from(term),
                a * &self.coefficient + b * &self.rational,
            );
        }
        Self::reduced(a, b, self.radicand.clone())
    }

    /// cos(`angle`·π), for the multiples of 30° and 45°.
    pub(crate) fn cosine(angle: &Rational) -> Option<Self> {
        let twelfths = (angle * 12).to_integer()?.residue(24);
        // The cosine is even, so only the angles from 0° to 180° matter. Each is a signed √k / 2.
        let (sign, radicand) = match 15 * twelfths.min(24 - twelfths) {
            0 => (1, 4),
            30 => (1, 3),
            45 => (1, 2),
            60 => (1, 1),
            90 => (1, 0),
            120 => (-1, 1),
            135 => (-1, 2),
            150 => (-1, 3),
            180 => (-1, 4),
            _ => return None,
        };
        Some(Self::new(
            0.into(),
            Rational::from(sign) / 2,
            &radicand.into(),
        ))
    }
}

impl From<Rational> for Surd {
    fn from(rational: Rational) -> Self {
        Self {
            rational,
            coefficient: 0.into(),
            radicand: 1.into(),
        }
    }
}

/// b² − 4ac
pub(crate) fn discriminant(quadratic: &IntPoly) -> Integer {
    quadratic.coefficient(1).pow(2) - quadratic.coefficient(2) * quadratic.coefficient(0) * 4
}
