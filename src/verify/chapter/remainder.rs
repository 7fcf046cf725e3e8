//! That each condition carries over to the remainder, and that their system is solved.

use super::system;
use crate::algebra::Ring;
use crate::trace::{Remainder, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::conditions::check_conditions;

pub(crate) fn check(step: &Remainder, trace: &Trace) -> Check {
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
    system::check(&step.system, &step.form.letters(), &equations)
}
