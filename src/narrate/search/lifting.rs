//! The candidates that come from the roots modulo a prime.

use crate::document::Align::Right;
use crate::document::{Cell, Formula, Mark, Table, cells};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::Lifting;

/// Writes a table of the roots modulo the prime, their lifts and the candidates that they give,
/// each marked as kept or not. If there is no root modulo the prime, it says only that.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Lifting) {
    if step.rows.is_empty() {
        return say!(writer, "lifting-none", prime = &step.prime);
    }
    let modulus = Formula::from(&step.prime).power(step.exponent);
    say!(
        writer,
        "lifting",
        prime = &step.prime,
        count = step.rows.len(),
        modulus = &modulus,
        bound = &step.bound
    );
    let header = cells![
        text!(writer, "column-modulo", modulus = &step.prime),
        text!(writer, "column-modulo", modulus = modulus),
        text!(writer, "column-candidate")
    ];
    let rows = step.rows.iter().map(|row| {
        cells![
            &row.residue,
            &row.lifted,
            Cell::from(&row.candidate).marked(if row.kept { Mark::Found } else { Mark::Failed })
        ]
    });
    writer.table(
        "lifting",
        text!(writer, "lifting-caption"),
        Table::new(&[Right], header).with_rows(rows),
    );
}
