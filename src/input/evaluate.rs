//! Arithmetic for the parser. Each operation checks the limits before it computes.

use std::ops::Range;

use super::error::Fault;
use super::expression::{Arithmetic, Sides, sides};
use super::lexer::{Line, Token};
use crate::algebra::work::{Budget, product_cost};
use crate::algebra::{Integer, MAX_DEGREE, MAX_DIGITS, RatPoly, Rational, Ring};
use crate::resources::message::message;

/// With two unknowns, the second is stored as this power of the first, so that a polynomial in one
/// unknown holds both. Total degrees must stay below it.
pub(super) const STRIDE: usize = 9;
/// The most bits of a value during the reading. It is twice the limit on digits, which a value on
/// the way may exceed, as 10¹⁰⁰⁰ does in 10¹⁰⁰⁰ − 1.
const WORKING_BITS: usize = 6700;
/// The most digits that the common denominator may have, times the number of coefficients.
const CLEARED_DIGITS: usize = 510_000;
const EXPANSION_WORK: u64 = 600_000_000;

pub(super) struct Evaluator {
    variable: Option<char>,
    second_variable: Option<char>,
    budget: Budget,
}

type Value = Result<RatPoly, Fault>;

impl Arithmetic for Evaluator {
    type Value = RatPoly;

    fn number(value: Rational) -> RatPoly {
        RatPoly::constant(value)
    }

    fn negated(value: RatPoly) -> RatPoly {
        -value
    }

    fn bracketed(value: RatPoly) -> RatPoly {
        value
    }

    fn is_constant(value: &RatPoly) -> bool {
        value.degree() == 0
    }

    fn letter(&mut self, letter: char, span: Range<usize>) -> Value {
        if Some(letter) == self.variable {
            Ok(RatPoly::of(&[1, 0]))
        } else if Some(letter) == self.second_variable {
            Ok(RatPoly::monomial(1.into(), STRIDE))
        } else {
            let first = self.variable.unwrap_or('x');
            Err(Fault::at(
                span,
                message!("error-two-variables", first = first, second = letter),
            ))
        }
    }

    fn add(&mut self, sum: RatPoly, term: RatPoly, span: Range<usize>) -> Value {
        self.sum(sum, &term, span)
    }

    fn multiply(&mut self, left: RatPoly, right: RatPoly, span: Range<usize>) -> Value {
        self.product(&left, &right, span)
    }

    fn divide(&mut self, top: RatPoly, bottom: RatPoly, span: Range<usize>) -> Value {
        self.quotient(&top, &bottom, span)
    }

    fn raise(&mut self, base: RatPoly, exponent: RatPoly, span: Range<usize>) -> Value {
        self.power(&base, &exponent, span)
    }
}

impl Evaluator {
    pub(super) fn new(variable: Option<char>, second_variable: Option<char>) -> Self {
        Self {
            variable,
            second_variable,
            budget: Budget::new(EXPANSION_WORK),
        }
    }

    /// The left side minus the right side.
    pub(super) fn equation(&mut self, line: &Line, tokens: &[Token]) -> Value {
        let Sides { left, right } = sides(line, tokens, self)?;
        within_limits(match right {
            Some((right, equals)) => self.sum(left, &-right, equals)?,
            None => left,
        })
    }

    fn degree(&self, value: &RatPoly) -> usize {
        if self.second_variable.is_none() {
            return value.degree();
        }
        let terms = value
            .ascending()
            .iter()
            .enumerate()
            .filter(|(_, term)| !term.is_zero());
        terms
            .map(|(power, _)| power % STRIDE + power / STRIDE)
            .max()
            .unwrap_or(0)
    }

    fn check_degree(&self, degree: usize, span: &Range<usize>) -> Result<(), Fault> {
        let limit = if self.second_variable.is_some() {
            STRIDE - 1
        } else {
            MAX_DEGREE
        };
        if degree > limit {
            Err(Fault::at(
                span.clone(),
                message!("error-degree-limit", limit = limit),
            ))
        } else {
            Ok(())
        }
    }

    fn spend(&mut self, units: u64, span: &Range<usize>) -> Result<(), Fault> {
        self.budget
            .spend(units)
            .map_err(|_| Fault::at(span.clone(), message!("error-work-limit")))
    }

    fn sum(&mut self, mut sum: RatPoly, term: &RatPoly, span: Range<usize>) -> Value {
        for (power, added) in term.ascending().iter().enumerate() {
            self.spend(
                if added.is_zero() {
                    60
                } else {
                    60 + 4 * product_cost(added.bits().max(sum.coefficient(power).bits()))
                },
                &span,
            )?;
        }
        sum += term;
        let too_long = sum
            .ascending()
            .iter()
            .take(term.ascending().len())
            .any(|term| term.bits() > WORKING_BITS);
        if too_long {
            Err(Fault::at(span, message!("error-digit-limit")))
        } else {
            Ok(sum)
        }
    }

    /// Multiplies two polynomials. The degree and the work are checked against their limits
    /// beforehand, and the size of the coefficients afterwards.
    fn product(&mut self, left: &RatPoly, right: &RatPoly, span: Range<usize>) -> Value {
        self.check_degree(self.degree(left) + self.degree(right), &span)?;
        let count =
            |value: &RatPoly| value.coefficients().filter(|term| !term.is_zero()).count() as u64;
        let (counts, unit) = (
            [count(left), count(right)],
            product_cost(left.bits().max(right.bits())),
        );
        self.spend(
            60 * (left.degree() + right.degree()) as u64
                + counts[0] * counts[1] * (unit + 20)
                + 4 * (counts[0] + counts[1]) * unit,
            &span,
        )?;
        let product = if counts.contains(&1) {
            left * right
        } else {
            // Over a common denominator, no sum of fractions needs a gcd.
            let [left_scale, right_scale] = [left, right].map(|value| {
                common_denominator(value, WORKING_BITS)
                    .ok_or_else(|| Fault::at(span.clone(), message!("error-digit-limit")))
            });
            let (left_scale, right_scale) = (left_scale?, right_scale?);
            self.spend(
                counts[0] * counts[1] * product_cost(left_scale.bits() + right_scale.bits()),
                &span,
            )?;
            let cleared = |value: &RatPoly, scale: &Integer| {
                value.map(|term| term.numerator() * scale.div_floor(&term.denominator()))
            };
            let scale = &left_scale * &right_scale;
            (&cleared(left, &left_scale) * &cleared(right, &right_scale))
                .map(|term| Rational::new(term.clone(), scale.clone()))
        };
        if product.bits() > WORKING_BITS {
            Err(Fault::at(span, message!("error-digit-limit")))
        } else {
            Ok(product)
        }
    }

    fn quotient(&mut self, dividend: &RatPoly, divisor: &RatPoly, span: Range<usize>) -> Value {
        match divisor.ascending() {
            [] => Err(Fault::at(span, message!("error-division-by-zero"))),
            [number] => self.product(
                dividend,
                &RatPoly::constant(Rational::from(1) / number),
                span,
            ),
            _ => Err(Fault::at(span, message!("error-denominator"))),
        }
    }

    /// Raises a polynomial to a whole power by repeated squaring. Only a constant may have a
    /// negative exponent. `span` is that of the exponent.
    fn power(&mut self, base: &RatPoly, exponent: &RatPoly, span: Range<usize>) -> Value {
        let fault = |cause| Err(Fault::at(span.clone(), cause));
        if exponent.degree() > 0 {
            return fault(message!("error-variable-exponent"));
        }
        let Some(exponent) = exponent.coefficient(0).to_integer() else {
            return fault(message!("error-fractional-exponent"));
        };
        if exponent < 0 && base.degree() > 0 {
            return fault(message!("error-negative-exponent"));
        }
        if base.is_zero() && exponent <= 0 {
            return fault(message!("error-division-by-zero"));
        }
        let size = exponent
            .abs()
            .to_u64()
            .map_or(usize::MAX, |size| size.try_into().unwrap_or(usize::MAX));
        self.check_degree(self.degree(base).saturating_mul(size), &span)?;
        let mut power = RatPoly::of(&[1]);
        if base.bits() <= 1 && base.without_zero_roots().1.degree() == 0 {
            // 0, ±1 and ±xᵏ: only the parity of the exponent touches the coefficient.
            let times = if exponent == 0 {
                0
            } else {
                2 - exponent.residue(2) as usize
            };
            self.spend(20 * (base.degree() * size) as u64, &span)?;
            return Ok(RatPoly::monomial(
                base.leader().pow(times),
                base.degree() * size,
            ));
        }
        if base.bits().saturating_sub(1).saturating_mul(size) > 2 * WORKING_BITS {
            return fault(message!("error-digit-limit"));
        }
        for bit in (0..usize::BITS - size.leading_zeros()).rev() {
            power = self.product(&power, &power, span.clone())?;
            if size >> bit & 1 == 1 {
                power = self.product(&power, base, span.clone())?;
            }
        }
        if exponent < 0 {
            self.quotient(&RatPoly::of(&[1]), &power, span)
        } else {
            Ok(power)
        }
    }
}

fn common_denominator(value: &RatPoly, most_bits: usize) -> Option<Integer> {
    let mut fractions = value.coefficients().filter(|term| !term.is_integer());
    fractions.try_fold(Integer::from(1), |common, term| {
        Some(common.lcm(&term.denominator())).filter(|common| common.bits() <= most_bits)
    })
}

/// Passes a finished polynomial if its coefficients, and their common denominator, are within the
/// limits on digits.
pub(crate) fn within_limits(polynomial: RatPoly) -> Value {
    let too_long = |number: Integer| {
        number.bits() > 3 * MAX_DIGITS && number.abs() >= Integer::power_of_ten(MAX_DIGITS)
    };
    if polynomial
        .coefficients()
        .any(|term| too_long(term.numerator()) || too_long(term.denominator()))
    {
        return Err(Fault::everywhere(message!("error-digit-limit")));
    }
    let digits = (CLEARED_DIGITS / (polynomial.degree() + 1)).min(20 * MAX_DIGITS);
    match common_denominator(&polynomial, digits * 3322 / 1000 + 1) {
        Some(_) => Ok(polynomial),
        None => Err(Fault::everywhere(message!(
            "error-denominator-limit",
            limit = digits
        ))),
    }
}
