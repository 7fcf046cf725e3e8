//! The forms in which a drawn polynomial is written. Each is the tree that typing it would give.

use crate::algebra::Expression::{
    self, Brackets, Letter, Negative, Number, Power, Product, Quotient, Sum, Unknown,
};
use crate::algebra::{Equation, RatPoly, Rational};
use crate::trace::Factor;
use crate::trace::operands::Given;

/// The polynomial as a sum of falling powers.
pub(super) fn expanded(polynomial: &RatPoly) -> Expression {
    let powers = (0..=polynomial.degree()).rev();
    sum(powers
        .filter_map(|power| term(&polynomial.coefficient(power), power))
        .collect())
}

pub(super) fn bracketed(polynomial: &RatPoly) -> Expression {
    Brackets(expanded(polynomial).into())
}

/// The constant times the powers of the factors.
pub(super) fn factored(constant: &Rational, factors: &[Factor]) -> Expression {
    let is_unknown = |factor: &&Factor| factor.coefficients.coefficient(0) == 0;
    let mut parts = Vec::new();
    if constant.abs() != 1 {
        parts.push(number(&constant.abs()));
    }
    // A power of x stands first, as it has no bracket.
    for factor in factors.iter().filter(is_unknown) {
        parts.push(Power(Unknown.into(), factor.multiplicity));
    }
    for factor in factors.iter().filter(|factor| !is_unknown(factor)) {
        let base = bracketed(&factor.coefficients.to_rational());
        parts.push(Power(base.into(), factor.multiplicity));
    }
    signed(constant, product(parts))
}

/// The polynomial as a sum of falling powers, with a letter for the coefficient of each listed
/// power.
pub(super) fn with_letters(polynomial: &RatPoly, letters: &[(usize, char)]) -> Expression {
    let lettered = |power: usize| match letters.iter().find(|(place, _)| *place == power) {
        Some(&(_, letter)) if power == 0 => Some(Letter(letter)),
        Some(&(_, letter)) => Some(Product(vec![Letter(letter), Power(Unknown.into(), power)])),
        None => term(&polynomial.coefficient(power), power),
    };
    sum((0..=polynomial.degree())
        .rev()
        .filter_map(lettered)
        .collect())
}

/// The equation that sets the expression to 0.
pub(super) fn equal_to_zero(left: Expression) -> Equation {
    Equation {
        left,
        right: Number(0.into()),
    }
}

impl Given {
    /// The same polynomial, asked in this form.
    pub(super) fn written_as(self, form: Equation) -> Self {
        Self {
            typed: Some(form).filter(|form| !form.is_standard()),
            ..self
        }
    }
}

/// One term, with its sign. `None` if the coefficient is 0.
fn term(coefficient: &Rational, power: usize) -> Option<Expression> {
    let size = coefficient.abs();
    let monomial = if power == 1 {
        Unknown
    } else {
        Power(Unknown.into(), power)
    };
    let unsigned = if power == 0 {
        number(&size)
    } else if size == 1 {
        monomial
    } else if size.is_integer() {
        Product(vec![number(&size), monomial])
    } else {
        Product(vec![Brackets(number(&size).into()), monomial])
    };
    (size != 0).then(|| signed(coefficient, unsigned))
}

fn number(size: &Rational) -> Expression {
    let whole = |integer| Box::new(Number(Rational::from(integer)));
    if size.is_integer() {
        Number(size.clone())
    } else {
        Quotient(whole(size.numerator()), whole(size.denominator()))
    }
}

/// The expression, with a minus sign before it if `like` is negative.
fn signed(like: &Rational, unsigned: Expression) -> Expression {
    if like.sign() < 0 {
        Negative(unsigned.into())
    } else {
        unsigned
    }
}

fn sum(mut terms: Vec<Expression>) -> Expression {
    match terms.len() {
        0 => Number(0.into()),
        1 => terms.remove(0),
        _ => Sum(terms),
    }
}

pub(super) fn product(mut factors: Vec<Expression>) -> Expression {
    if factors.len() == 1 {
        factors.remove(0)
    } else {
        Product(factors)
    }
}
