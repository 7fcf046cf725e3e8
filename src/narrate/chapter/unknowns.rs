//! An equation from each condition or each power, and then their system.

use super::system;
use crate::document::{Formula, math};
use crate::narrate::working::conditions::apply_all;
use crate::narrate::writer::{Writer, say};
use crate::trace::{Trace, Unknowns};

/// Writes the comparing of coefficients if there is an identity, and the working of each condition.
/// Then it solves their system, whose values are the answer.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Unknowns, _: &Trace) {
    let x = writer.variable;
    writer.name = step.name().into();
    if step.is_identity {
        let [left, right] = step.sides.each_ref().map(|side| Formula::lettered(side, x));
        if [&left, &right]
            != [
                &Formula::typed(&step.typed.left, x),
                &Formula::typed(&step.typed.right, x),
            ]
        {
            say!(
                writer,
                "unknowns-collect",
                identity = math!("@ ≡ @", left, right)
            );
        }
        say!(writer, "unknowns-compare");
        if let ([only], []) = (&step.system.equations[..], &step.conditions[..]) {
            say!(
                writer,
                "school-so",
                equations = Formula::letters_against_number(only)
            );
        }
    }
    apply_all(writer, &step.conditions, &step.sides[0]);
    system::narrate(writer, &step.system);
    system::conclude(writer, &step.system);
}
