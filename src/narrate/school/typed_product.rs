//! A product that was typed.

use crate::narrate::writer::Writer;
use crate::resources::message::message;

pub(crate) fn narrate(writer: &mut Writer<'_>) {
    writer.why(message!("school-typed-product"));
}
