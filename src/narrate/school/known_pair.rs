//! A given root, its conjugate, their quadratic and the division.

use super::root_search::name_polynomial;
use crate::algebra::Ring;
use crate::narrate::answers::roots::written_product;
use crate::narrate::tables::long_division::long_division;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{KnownPair, Trace};

/// Says that the given root's conjugate is a root too, builds their quadratic from their sum and
/// product, and divides by it. It ends with the factors, or says that the given number is no root.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &KnownPair, trace: &Trace) {
    name_polynomial(writer, &step.polynomial, trace);
    let (root, conjugate) = (&step.root, &step.root.conjugate());
    writer.theorem(message!("conjugate.name"), message!("conjugate.theorem"));
    say!(
        writer,
        "conjugate",
        root = root,
        conjugate = conjugate,
        real = root.is_real()
    );
    let monic = step.quadratic.to_rational().monic();
    say!(
        writer,
        "school-pair",
        sum = &-monic.coefficient(1),
        product = &monic.coefficient(0),
        quadratic = writer.polynomial(&step.quadratic)
    );
    if !step.division.stages.is_empty() {
        let divisor = step.quadratic.to_rational();
        writer.arrangement(long_division(
            writer,
            &step.division,
            &step.polynomial,
            &divisor,
            true,
        ));
    }
    if step.division.remainder.is_zero() {
        say!(
            writer,
            "school-divided",
            product = written_product(writer.variable, &step.product)
        );
    } else {
        say!(writer, "school-pair-fails", root = root);
    }
}
