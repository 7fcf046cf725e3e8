//! A sum or a difference in columns.

use crate::document::Align::Right;
use crate::document::{Formula, Table, cells, math};
use crate::narrate::tables::columns::{ruled_above, term_cells};
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Sum, Topic, Trace};

/// Sets f above g with like powers in columns, and adds them. For a difference, the second row is
/// −g.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Sum, trace: &Trace) {
    let [f, g] = trace.polynomials();
    let subtract = trace.topic == Some(Topic::Subtract);
    let top = f.degree().max(g.degree());
    let sign = Formula::sign(if subtract { -1 } else { 1 });
    let line = |first: Formula, polynomial| {
        [
            cells![first],
            term_cells(writer.variable, polynomial, top, 0),
        ]
        .concat()
    };
    let second = if subtract { -g.clone() } else { g.clone() };
    let rows = [
        line(math!("f:"), f),
        line(if subtract { math!("-g:") } else { math!("g:") }, &second),
        ruled_above(line(Formula::default(), &step.result)),
    ];
    if writer.is_tutorial() {
        say!(
            writer,
            "first-column",
            working = math!(
                "@ = @",
                Formula::addition([&f.coefficient(top), &second.coefficient(top)]),
                &step.result.coefficient(top)
            )
        );
    }
    writer.arrangement(Table::new(&[Right], Vec::new()).keyed().with_rows(rows));
    conclude!(
        writer,
        "equals",
        equation = math!(
            "f(@) @ g(@) = @",
            writer.variable,
            sign,
            writer.variable,
            writer.polynomial(&step.result)
        )
    );
}
