//! A multiplicity, by repeated division or read off a product.

use crate::algebra::{IntPoly, Ring};
use crate::document::Formula;
use crate::narrate::tables::class_division;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Factored, Multiplicity, Trace};

/// Writes the repeated divisions by x − a or, if there are none, names the typed factors that are 0
/// at the number. The answer is the multiplicity.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Multiplicity, trace: &Trace) {
    let divisor = IntPoly::with_root(&step.at).to_rational().monic();
    if let Some(last) = step.divisions.last() {
        say!(
            writer,
            "multiplicity-divide",
            divisor = writer.polynomial(&divisor)
        );
        let dividends = [&trace.coefficients]
            .into_iter()
            .chain(step.divisions.iter().map(|division| &division.quotient));
        class_division::write_all(
            writer,
            dividends
                .zip(&step.divisions)
                .map(|(dividend, division)| (dividend, &divisor, division)),
        );
        if last.remainder.is_zero() {
            say!(writer, "multiplicity-all");
        } else {
            say!(
                writer,
                "multiplicity-stops",
                count = step.value,
                remainder = &last.remainder.coefficient(0)
            );
        }
    } else {
        let factors = trace
            .typed
            .as_ref()
            .and_then(Factored::typed)
            .into_iter()
            .flat_map(|product| product.factors);
        let vanishing = factors.filter(|factor| factor.base.value_at(&step.at) == 0);
        let written: Vec<Formula> = vanishing
            .map(|factor| writer.polynomial(&factor.base).power(factor.exponent))
            .collect();
        say!(
            writer,
            "multiplicity-read",
            count = written.len(),
            number = &step.at,
            factors = writer.all_of(written)
        );
    }
    conclude!(
        writer,
        "multiplicity",
        number = &step.at,
        count = step.value
    );
}
