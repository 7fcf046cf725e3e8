//! The angle and the order of each root of a binomial equation.

use crate::algebra::cyclotomic::prime_powers;
use crate::algebra::forms::is_binomial;
use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::{Binomial, Trace};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Binomial, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive())
}

/// Checks the solving of a binomial as xⁿ = A: the value A, the fractions of a turn, each root's
/// angle and order, and the number of primitive roots of unity.
pub(crate) fn check_on(step: &Binomial, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        is_binomial(polynomial)
            && &step.value * Rational::from(polynomial.leader())
                == Rational::from(-polynomial.coefficient(0)),
        "the value is wrong"
    );
    let n = Rational::from_count(polynomial.degree());
    let powers: Vec<Integer> = prime_powers(polynomial.degree())
        .into_iter()
        .map(|(prime, exponent)| Integer::from_count(prime).pow(exponent))
        .collect();
    same(
        "the orders of the turns",
        &step.turns.iter().map(Rational::denominator).collect(),
        &powers,
    )?;
    ensure!(
        step.turns.iter().all(|turn| turn.floor() == 0)
            && (step.turns.iter().cloned().sum::<Rational>() - Rational::from(1) / &n).is_integer(),
        "the turns do not add up to 1/n"
    );
    same(
        "the number of roots",
        &step.rows.len(),
        &polynomial.degree(),
    )?;
    for (row, k) in step.rows.iter().zip(0..) {
        same(
            format_args!("n times angle {k}"),
            &(&row.angle * &n),
            &(2 * k + i64::from(step.value.sign() < 0)).into(),
        )?;
        same(
            format_args!("order {k}"),
            &Integer::from_count(row.order),
            &(Rational::from(k) / &n).denominator(),
        )?;
    }
    same(
        "the number of primitive roots",
        &step.primitive_count,
        &step
            .rows
            .iter()
            .filter(|row| row.order == polynomial.degree())
            .count(),
    )
}
