//! What is taken out of the polynomial before the search.

use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::Normalise;

/// Writes the section that takes out a constant and a power of x, if there is either. What is left
/// is called P₁ from then on.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Normalise) {
    if step.constant == 1 && step.zero_multiplicity == 0 {
        return;
    }
    writer.section(message!("section-normalise"));
    if step.polynomial.degree() == 0 {
        return say!(writer, "normalise-monomial", count = step.zero_multiplicity);
    }
    writer.name = Formula::indexed('P', 1);
    let outside = Formula::sum([(
        step.constant.clone(),
        math!(
            "@ @(@)",
            Formula::monomial(writer.variable, step.zero_multiplicity),
            &writer.name,
            writer.variable
        ),
    )]);
    let taken = if step.zero_multiplicity == 0 {
        "constant"
    } else if step.constant == 1 {
        "power"
    } else {
        "both"
    };
    say!(
        writer,
        "normalise",
        taken = taken,
        product = outside,
        polynomial = writer.polynomial(&step.polynomial)
    );
    if step.zero_multiplicity > 0 {
        say!(writer, "normalise-zero", count = step.zero_multiplicity);
    }
}
