//! Factoring by grouping.

use crate::algebra::IntPoly;
use crate::document::Formula;
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::Grouping;

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Grouping) {
    let sides = [
        writer.polynomial(&step.polynomial),
        groups(writer.variable, &step.taken, &step.common),
        written_product(writer.variable, &step.product),
    ];
    writer.why(message!(
        "school-grouping.why",
        common = writer.polynomial(&step.common)
    ));
    say!(writer, "school-grouping", working = Formula::chain(sides));
}

/// Each term of `taken` times the common factor, as in x²(x + 2) − 9(x + 2).
pub(super) fn groups(variable: char, taken: &IntPoly, common: &IntPoly) -> Formula {
    let bracket = Formula::polynomial(common, variable).grouped();
    let terms = taken.ascending().iter().enumerate().rev();
    Formula::sum(terms.map(|(power, term)| {
        (
            term.into(),
            Formula::monomial(variable, power).then(&bracket),
        )
    }))
}
