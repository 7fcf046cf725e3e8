//! Sturm's chain, and an interval for each root.

use crate::algebra::RatPoly;
use crate::narrate::finish::real_roots::{conclude_intervals, roots_table, sturm_tables};
use crate::narrate::writer::{Writer, say};
use crate::trace::Sturm;

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Sturm, f: &RatPoly) {
    if let Some(simple) = step
        .polynomial()
        .filter(|simple| simple.to_rational() != *f)
    {
        say!(writer, "works-with", polynomial = writer.polynomial(simple));
    }
    sturm_tables(writer, &step.table);
    if writer.is_full() {
        say!(writer, "sturm-count", count = step.roots.len());
        roots_table(writer, &step.roots);
    }
    conclude_intervals(writer, &step.roots);
}
