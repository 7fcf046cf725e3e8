//! The divisions behind the conditions on a lettered polynomial.

use super::check::{Check, ensure, same};
use crate::algebra::{Lettered, Multinomial};
use crate::trace::AppliedCondition;

/// Gives the equations that they lead to.
pub(super) fn check_conditions(
    conditions: &[AppliedCondition],
    polynomial: &Lettered,
) -> Check<Vec<Multinomial>> {
    for AppliedCondition {
        condition,
        quotient,
        remainder,
    } in conditions
    {
        let (divisor, wanted) = condition.as_division();
        let are_lower =
            remainder.ascending().len().max(wanted.ascending().len()) <= divisor.degree();
        ensure!(
            divisor.degree() > 0 && are_lower,
            "a remainder's degree is not below its divisor's"
        );
        let whole = &(&Lettered::with_numbers(&divisor) * quotient) + remainder;
        same(
            "the divisor times the quotient, plus the remainder",
            &whole,
            polynomial,
        )?;
    }
    Ok(conditions
        .iter()
        .flat_map(AppliedCondition::equations)
        .collect())
}
