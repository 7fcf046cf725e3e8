//! That each condition carries over to the remainder, and that their system is solved.

use super::system::{self, Solved};
use crate::algebra::{RatPoly, Ring};
use crate::trace::{Condition, FinalAnswer, Remainder, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::conditions::check_conditions;

/// Checks the equations of the conditions and their solving, which gives the remainder.
pub(crate) fn check(step: &Remainder, trace: &Trace) -> Check<FinalAnswer> {
    let divisor = &trace.coefficients;
    ensure!(divisor.degree() > 0, "the divisor is a constant");
    same(
        "the form of the remainder",
        &step.form,
        &Remainder::form_for(divisor, trace.variable),
    )?;
    let equations = check_conditions(&step.conditions, &step.form)?;
    let mut divisors = step
        .conditions
        .iter()
        .map(|applied| applied.condition.as_division().0);
    ensure!(
        divisors.all(|own| divisor.divide_exactly(&own).is_some()),
        "a condition's divisor is no factor of the divisor"
    );
    for applied in &step.conditions {
        let Some((multiple, its_remainder)) = applied.stated.as_ref().map(Condition::as_division)
        else {
            continue;
        };
        let (factor, remainder) = applied.condition.as_division();
        ensure!(
            [multiple, &its_remainder - &remainder]
                .iter()
                .all(|part| part.divide_exactly(&factor).is_some()),
            "a condition does not follow from the one that was given"
        );
    }
    Ok(
        match system::check(&step.system, &step.form.letters(), &equations)? {
            // The letters of the form are in the order of the alphabet, from the highest power
            // down.
            Solved::Once(values) => {
                answer::polynomial(RatPoly::from_descending(values.into_values()))
            }
            other => other.into_answer(),
        },
    )
}
