//! The divisions behind the conditions on a lettered polynomial.

use super::check::{Check, ensure, same};
use crate::algebra::{IntPoly, Lettered, Multinomial, Rational, Ring};
use crate::trace::AppliedCondition;

/// The highest degree of a condition's divisor. No method takes a higher one, and checking it would
/// take long.
const MOST_DIVISOR_DEGREE: usize = 16;

/// Multiplies each division back, and gives the equations that the conditions lead to.
pub(super) fn check_conditions(
    conditions: &[AppliedCondition],
    polynomial: &Lettered,
) -> Check<Vec<Multinomial>> {
    let mut equations = Vec::new();
    for AppliedCondition {
        condition,
        quotient,
        remainder,
        ..
    } in conditions
    {
        let (divisor, wanted) = condition.as_division();
        let are_lower =
            remainder.ascending().len().max(wanted.ascending().len()) <= divisor.degree();
        ensure!(
            divisor.degree() > 0 && are_lower,
            "a remainder's degree is not below its divisor's"
        );
        ensure!(
            divisor.degree() <= MOST_DIVISOR_DEGREE,
            "a divisor is outside the method's limits"
        );
        let whole = &(&Lettered::with_numbers(&divisor) * quotient) + remainder;
        same(
            "the divisor times the quotient, plus the remainder",
            &whole,
            polynomial,
        )?;
        equations.extend(equations_of_identity(
            remainder,
            &Lettered::with_numbers(&wanted),
        ));
    }
    Ok(equations)
}

/// The equations that make two polynomials equal, from the highest power down.
///
/// The method subtracts coefficient from coefficient. Here the difference is found from its values
/// at 0, 1, …, n instead, by Lagrange's interpolation.
pub(super) fn equations_of_identity(left: &Lettered, right: &Lettered) -> Vec<Multinomial> {
    let points: Vec<Rational> = (0..=left.degree().max(right.degree()))
        .map(Rational::from_count)
        .collect();
    let mut coefficients = vec![Multinomial::default(); points.len()];
    for point in &points {
        let [own, other] = [left, right].map(|side| side.value_at(&Multinomial::from(point)));
        let others = points.iter().filter(|other| *other != point);
        let linear: Vec<IntPoly> = others.map(IntPoly::with_root).collect();
        // This is 0 at the other points, and is scaled to be 1 at this one.
        let basis = IntPoly::product(&linear).to_rational();
        let height = own
            .minus(&other)
            .scaled(&(Rational::from(1) / basis.value_at(point)));
        for (coefficient, share) in coefficients.iter_mut().zip(basis.coefficients()) {
            *coefficient = coefficient.plus(&height.scaled(share));
        }
    }
    coefficients.retain(|coefficient| !coefficient.is_zero());
    coefficients
}
