//! Separation by the roots of the derivative.

use crate::document::Align::{Center, Right};
use crate::document::{Cell, Formula, Table, cells, math};
use crate::narrate::finish::real_roots::{conclude_intervals, roots_table};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Rolle, Trace};

/// Writes f′, and a table of the sign of f at −∞, at each root of f′ and at +∞. The answer has an
/// interval for each real root.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Rolle, trace: &Trace) {
    let f = &trace.coefficients;
    say!(
        writer,
        "rolle-derivative",
        derivative = writer.polynomial(&f.derivative()),
        count = step.critical.len()
    );
    let mut table = Table::new(
        &[Center, Right, Center],
        cells![
            Formula::from(writer.variable),
            math!("f(@)", writer.variable),
            text!(writer, "column-sign")
        ],
    );
    table.row(cells![
        math!("-∞"),
        Cell::default(),
        Formula::sign(step.far_signs[0])
    ]);
    for point in &step.critical {
        let at = if point.value.is_some() {
            Formula::slashed(&point.interval[0])
        } else {
            writer.interval('[', &point.interval, ']')
        };
        table.row(cells![
            at,
            point.value.as_ref().map(Cell::from).unwrap_or_default(),
            Formula::sign(point.sign)
        ]);
    }
    table.row(cells![
        math!("+∞"),
        Cell::default(),
        Formula::sign(step.far_signs[1])
    ]);
    writer.table("rolle", text!(writer, "rolle-caption"), table);
    say!(writer, "rolle-count", count = step.roots.len());
    roots_table(writer, &step.roots);
    conclude_intervals(writer, &step.roots);
}
