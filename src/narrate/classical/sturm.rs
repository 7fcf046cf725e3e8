//! Sturm's chain, and an interval for each root.

use crate::algebra::IntPoly;
use crate::document::Formula;
use crate::narrate::finish::real_roots::{
    chain_and_signs, conclude_intervals, roots_table, sturm_tables,
};
use crate::narrate::writer::{Writer, say};
use crate::trace::{Sturm, SturmTable, Trace};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Sturm, trace: &Trace) {
    let f = &trace.coefficients;
    if let Some(simple) = step
        .polynomial()
        .filter(|simple| simple.to_rational() != *f)
    {
        say!(writer, "works-with", polynomial = writer.polynomial(simple));
    }
    match &step.dropped {
        None => sturm_tables(writer, &step.table),
        Some(dropped) => with_shortcuts(writer, &step.table, dropped),
    }
    if writer.is_full() {
        say!(writer, "sturm-count", count = step.roots.len());
        roots_table(writer, &step.roots);
    }
    conclude_intervals(writer, &step.roots);
}

fn with_shortcuts(writer: &mut Writer<'_>, table: &SturmTable, dropped: &IntPoly) {
    let ends_early = table.chain.last().is_some_and(|last| last.degree() > 0);
    if dropped.degree() == 0 && !ends_early {
        say!(writer, "sturm-no-shortcut");
        return sturm_tables(writer, table);
    }
    say!(writer, "sturm-shortened");
    if dropped.degree() > 0 {
        say!(writer, "sturm-dropped", factor = writer.polynomial(dropped));
    }
    if ends_early {
        say!(
            writer,
            "sturm-ends-early",
            last = Formula::indexed('f', table.chain.len() - 1)
        );
    }
    chain_and_signs(writer, table);
}
