//! The working of an equation on the school route.

use super::school::{common_factor, extraction, formula, zero_product};
use super::writer::Writer;
use crate::document::BlockKind;
use crate::trace::{Step, Trace};

/// The steps that only prove the result are passed over.
pub(super) fn working(writer: &mut Writer<'_>, trace: &Trace) {
    let field = trace.solve_options().roots_in();
    for step in &trace.steps {
        writer.kind = BlockKind::Step(step.step_kind());
        match step {
            Step::ZeroProduct(step) => zero_product::narrate(writer, step, trace),
            Step::CommonFactor(step) => common_factor::narrate(writer, step),
            Step::QuadraticFormula(step) => formula::narrate(writer, step, field),
            Step::Extraction(step) => extraction::narrate(writer, step, field),
            _ => {}
        }
    }
}
