//! The polynomial whose roots are sums, products or powers of given roots.
//!
//! For the sum, z = α + β exactly when f(x) and g(z − x) share the root x = α, which is when their
//! resultant in x is 0. The other operations on two roots change only that second polynomial, the
//! partner. Most operations on one root are a plain substitution.

use crate::Error;
use crate::algebra::determinant::resultant;
use crate::algebra::{BiPoly, RatPoly, Rational, Ring};
use crate::error::Advice;
use crate::methods::lesson::Lesson;
use crate::resources::remedy::Remedy;
use crate::trace::operands::{Combining, OneOrTwo};
use crate::trace::{Combination, Operation, Trace};

const MOST_POWER: i64 = 12;

pub(crate) fn work(asked: &Combining, _: Lesson<'_>) -> Result<Trace, Error> {
    let OneOrTwo { first, second } = &asked.polynomials;
    let second = second.as_ref().map(|second| &second.polynomial);
    let step = combine(&first.polynomial, second, asked.operation, asked.by.clone())?;
    Ok(asked.polynomials.traced(step))
}

/// The monic polynomial in z whose roots the operation makes from those of f, and of the second
/// polynomial or the number `by` if it takes one. Operands that do not suit it are refused.
fn combine(
    f: &RatPoly,
    second: Option<&RatPoly>,
    operation: Operation,
    by: Option<Rational>,
) -> Result<Combination, Error> {
    let refuse = |what: &str, advice: Advice| {
        Error::request(format!("the operation `{operation}` {what}"), advice)
    };
    if operation.takes_two() != second.is_some() {
        let wanted = if operation.takes_two() {
            "takes two polynomials"
        } else {
            "takes one polynomial"
        };
        return Err(refuse(wanted, Remedy::OperandCount.into()));
    }
    let g = second.unwrap_or(f);
    if matches!(operation, Operation::Quotient | Operation::Inverse) && g.coefficient(0).is_zero() {
        return Err(refuse(
            "would divide by the root 0",
            "take the factor x out first".into(),
        ));
    }
    let by = by.filter(|_| !operation.takes_two() && operation != Operation::Inverse);
    let number = || {
        by.clone().filter(|by| !by.is_zero()).ok_or_else(|| {
            refuse(
                "needs a number other than 0",
                Remedy::OperationNumber.into(),
            )
        })
    };
    let exponent = || {
        number()?
            .to_i64()
            .filter(|k| (1..=MOST_POWER).contains(k))
            .map(|k| k as usize)
            .ok_or_else(|| {
                refuse(
                    &format!("needs a whole number from 1 to {MOST_POWER}"),
                    Remedy::OperationNumber.into(),
                )
            })
    };
    let (z, x) = (BiPoly::constant(RatPoly::of(&[1, 0])), BiPoly::of(&[1, 0]));
    let in_z = |partner: BiPoly| (resultant(&BiPoly::from_outer(f), &partner), Some(partner));
    // The terms of g(xz), from the constant up. Read downwards, they are the coefficients of
    // xᵐ·g(z/x).
    let homogeneous = |terms: &RatPoly| {
        (0..=g.degree())
            .map(|power| RatPoly::monomial(terms.coefficient(power), power))
            .collect::<Vec<_>>()
    };
    let (result, partner) = match operation {
        Operation::Sum => in_z(BiPoly::from_outer(g).composed(&(&z - &x))),
        Operation::Difference => in_z(BiPoly::from_outer(g).composed(&(&x - &z))),
        Operation::Product => in_z(BiPoly::from_descending(homogeneous(g))),
        Operation::Quotient => in_z(BiPoly::from_descending(homogeneous(&g.reversed()))),
        Operation::Power => in_z(&z - &x.pow(exponent()?)),
        Operation::Root => (f.composed(&RatPoly::monomial(1.into(), exponent()?)), None),
        Operation::Shift => (f.shifted(&-number()?), None),
        Operation::Scale => (
            f.composed(&RatPoly::monomial(Rational::from(1) / number()?, 1)),
            None,
        ),
        Operation::Inverse => (f.reversed(), None),
    };
    Ok(Combination {
        operation,
        by,
        partner,
        result: result.monic(),
    })
}
