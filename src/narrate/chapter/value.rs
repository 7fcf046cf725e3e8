//! A value by the remainder theorem, checked by substitution.

use crate::algebra::IntPoly;
use crate::document::{Formula, math};
use crate::narrate::tables::class_division;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Evaluation, Trace};

/// Writes the division by x − a, and checks its remainder by putting a into the polynomial. The
/// answer is P(a).
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Evaluation, trace: &Trace) {
    let polynomial = &trace.coefficients;
    let divisor = IntPoly::with_root(&step.at).to_rational().monic();
    say!(
        writer,
        "value-divide",
        divisor = writer.polynomial(&divisor)
    );
    class_division::write_all(writer, [(polynomial, &divisor, &step.division)]);
    let name = math!("P(@)", &step.at);
    let check = Formula::chain([
        name.clone(),
        Formula::substituted(polynomial, &step.at),
        Formula::addition(&step.terms),
        (&step.value).into(),
    ]);
    say!(
        writer,
        "value-check",
        remainder = &step.value,
        working = check
    );
    conclude!(
        writer,
        "equals",
        equation = math!("@ = @", name, &step.value)
    );
}
