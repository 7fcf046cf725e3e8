//! A factor with no rational root.

use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::trace::{Factored, NoRationalRoot};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &NoRationalRoot) {
    let polynomial = writer.polynomial(&step.polynomial);
    say!(writer, "school-no-root", polynomial = &polynomial);
    if step.product != Factored::of([&step.polynomial]) {
        let product = written_product(writer.variable, &step.product);
        say!(
            writer,
            "school-hidden-factors",
            polynomial = polynomial,
            product = product
        );
    }
}
