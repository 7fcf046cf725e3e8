//! The factors of a solved equation over the real or the complex numbers.

use super::linear_factors::split_by_roots;
use super::roots::in_reading_order;
use crate::algebra::{Rational, Ring, Surd};
use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, conclude};
use crate::trace::{Factor, Field, Solution, Trace};

/// x − r, with no bracket inside.
pub(crate) fn linear_factor(variable: char, root: &Surd) -> Formula {
    let is_whole = root.rational.is_integer() && root.coefficient.is_integer();
    if is_whole || root.rational.is_zero() || root.coefficient.is_zero() {
        let opposite = Formula::from(&root.scaled(&(-1).into()));
        Formula::from(variable).then(opposite.signed())
    } else {
        math!("@ - @", variable, root)
    }
}

/// The polynomial as a product, in which each quadratic factor is split if its roots are in the
/// field.
pub(crate) fn factored_over(variable: char, solution: &Solution, field: Field) -> Formula {
    let mut constant = solution.constant.clone();
    let mut factors = Vec::new();
    for Factor {
        coefficients,
        multiplicity,
    } in in_reading_order(&solution.factors)
    {
        let pair = (coefficients.degree() == 2).then(|| Surd::quadratic_roots(coefficients));
        match pair.filter(|[root, _]| field.holds(root)) {
            Some(roots) => {
                constant = constant * Rational::from(coefficients.leader()).pow(*multiplicity);
                let linear = roots.iter().rev().map(|root| linear_factor(variable, root));
                factors.extend(linear.map(|factor| (factor, *multiplicity)));
            }
            None => factors.push((Formula::polynomial(coefficients, variable), *multiplicity)),
        }
    }
    Formula::product(&constant, factors)
}

/// Adds a line to the answer that names the factors of degree 3 or more. Over ℝ and ℂ each of them
/// splits further, but not by the quadratic formula.
pub(crate) fn conclude_unsplit(writer: &mut Writer<'_>, solution: &Solution, field: Field) {
    let higher = solution
        .factors
        .iter()
        .filter(|factor| factor.coefficients.degree() > 2);
    let higher: Vec<Formula> = higher
        .map(|factor| writer.polynomial(&factor.coefficients))
        .collect();
    if field > Field::Rational && !higher.is_empty() {
        conclude!(
            writer,
            "answer-unsplit",
            count = higher.len(),
            factors = writer.all_of(higher),
            field = field
        );
    }
}

/// Adds the factors over the field to a report's answer, if it splits anything that the rationals
/// do not.
pub(crate) fn conclude_factors_over(
    writer: &mut Writer<'_>,
    trace: &Trace,
    solution: &Solution,
    field: Field,
) {
    if let Some(product) = split_by_roots(writer, trace, solution, field) {
        return conclude!(
            writer,
            "answer-factors-over",
            field = field,
            product = product
        );
    }
    let product = factored_over(writer.variable, solution, field);
    if product != factored_over(writer.variable, solution, Field::Rational) {
        conclude!(
            writer,
            "answer-factors-over",
            field = field,
            product = product
        );
        conclude_unsplit(writer, solution, field);
    }
}
