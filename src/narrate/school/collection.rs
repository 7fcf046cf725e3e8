//! Expanding and collecting.

use crate::algebra::{Equation, RatPoly, Ring};
use crate::document::{Atom, Formula, math};
use crate::narrate::writer::{Writer, say};
use crate::trace::{Collection, Relation, Trace};

/// Writes the equation or inequality with any brackets expanded, and then with its terms collected
/// on the left, unless expanding has already done that.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Collection, trace: &Trace) {
    let side = |terms: &[RatPoly]| {
        let written = terms.iter().filter(|term| !term.is_zero());
        Formula::run_on(written.map(|term| writer.polynomial(term)))
    };
    let relation = Atom::Symbol(trace.relation.map_or('=', Relation::symbol));
    let expanded = math!(
        "@ @ @",
        side(&step.left),
        relation.clone(),
        side(&step.right)
    );
    let collected = math!("@ @ 0", writer.polynomial(&trace.coefficients), relation);
    if trace.typed.as_ref().is_some_and(Equation::needs_expanding) {
        say!(writer, "school-expand", equation = &expanded);
        if expanded == collected {
            return;
        }
    }
    say!(
        writer,
        "school-collect",
        equation = collected,
        moves = step.right.iter().any(|term| !term.is_zero())
    );
}
