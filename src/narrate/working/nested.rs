//! An equation that is solved within an exercise.

use super::solve;
use crate::narrate::writer::unknown::with_unknown;
use crate::narrate::writer::{Naming, Writer};
use crate::trace::Trace;

/// Writes the solving of a polynomial in the exercise's own variable, which the page has already
/// given this name.
pub(crate) fn working(writer: &mut Writer<'_>, trace: &Trace, name: char) {
    within(
        writer,
        trace,
        Naming {
            letter: name,
            is_given: true,
        },
    );
}

/// Writes the solving of an equation in one of the exercise's other letters, such as an unknown
/// coefficient. Its polynomial is called E.
pub(crate) fn in_own_letter(writer: &mut Writer<'_>, trace: &Trace) {
    let variable = writer.variable;
    with_unknown(writer, trace, |writer, trace| {
        within(
            writer,
            trace,
            Naming {
                letter: 'E',
                is_given: false,
            },
        )
    });
    writer.variable = variable;
}

fn within(writer: &mut Writer<'_>, trace: &Trace, naming: Naming) {
    let outer = (
        std::mem::replace(&mut writer.naming, naming),
        std::mem::replace(&mut writer.name, naming.letter.into()),
        writer.kind,
    );
    solve::working(writer, trace, |_| true);
    (writer.naming, writer.name, writer.kind) = outer;
}
