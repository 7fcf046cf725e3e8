//! The division by a given root.

use super::root_search::{divisions, name_polynomial};
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::trace::{KnownRoot, Trace};

/// Writes the division by a given root and the factors that it gives, or else the value which shows
/// that the given number is no root.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &KnownRoot, trace: &Trace) {
    name_polynomial(writer, &step.polynomial, trace);
    for failure in &step.round.failures {
        say!(
            writer,
            "school-given-fails",
            number = &failure.at,
            value = &failure.value
        );
    }
    if let Some(found) = &step.round.found {
        say!(
            writer,
            "school-given",
            root = &found.root,
            divisor = writer.polynomial(&found.divisor)
        );
        divisions(writer, std::slice::from_ref(&step.round), true);
        say!(
            writer,
            "school-divided",
            product = written_product(writer.variable, &step.product)
        );
    }
}
