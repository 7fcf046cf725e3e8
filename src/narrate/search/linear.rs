//! An equation of degree 1.

use crate::narrate::writer::{Writer, say};
use crate::trace::Linear;

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Linear) {
    say!(
        writer,
        "linear",
        polynomial = writer.polynomial(&step.polynomial),
        root = &step.root
    );
}
