//! The form of a remainder, and its system.

use super::system;
use crate::document::{Formula, math};
use crate::narrate::working::conditions::apply_all;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{AppliedCondition, Condition, Remainder, Trace};

/// Writes the remainder with letters for its coefficients, the equations of the conditions, and
/// their solving. The answer is R(x), with any letters that stay free, or that there is none.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Remainder, trace: &Trace) {
    let divisor = &trace.coefficients;
    let x = writer.variable;
    step.conditions
        .iter()
        .for_each(|applied| carry_to_factor(writer, applied));
    say!(
        writer,
        "remainder-form",
        degree = divisor.degree(),
        divisor = writer.polynomial(divisor),
        form = Formula::lettered(&step.form, x)
    );
    writer.name = 'R'.into();
    apply_all(writer, &step.conditions, &step.form);
    system::narrate(writer, &step.system);
    let Some(found) = step.found() else {
        return conclude!(writer, "remainder-none");
    };
    let free = step.system.free_letters();
    if !free.is_empty() {
        conclude!(
            writer,
            "system-many",
            count = free.len(),
            letters = writer.all_of(free)
        );
    }
    conclude!(
        writer,
        "equals",
        equation = math!("R(@) = @", x, Formula::lettered(&found, x))
    );
}

/// Says what a condition about a larger divisor means for the factor that it shares with D.
fn carry_to_factor(writer: &mut Writer<'_>, applied: &AppliedCondition) {
    if let Some(stated) = &applied.stated {
        let [(multiple, given), (factor, remainder)] =
            [stated, &applied.condition].map(Condition::as_division);
        say!(
            writer,
            "remainder-factor",
            factor = writer.polynomial(&factor),
            multiple = writer.polynomial(&multiple),
            given = writer.polynomial(&given),
            remainder = writer.polynomial(&remainder)
        );
    }
}
