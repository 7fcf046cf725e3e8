//! The form of a remainder, and its system.

use super::system;
use crate::document::{Formula, math};
use crate::narrate::working::conditions::apply_all;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Remainder, Trace};

/// Writes the remainder with letters for its coefficients, the equations of the conditions, and
/// their solving. The answer is R(x), with any letters that stay free, or that there is none.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Remainder, trace: &Trace) {
    let divisor = &trace.coefficients;
    let x = writer.variable;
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
