//! Descartes' rule of signs, and the gap rule.

use crate::algebra::RatPoly;
use crate::document::Align::{Center, Left, Right};
use crate::document::{Cell, Formula, Table, cells, math};
use crate::narrate::finish::real_roots::possible_counts;
use crate::narrate::tables::columns::powers;
use crate::narrate::writer::{Writer, conclude, text};
use crate::resources::message::message;
use crate::trace::{Descartes, Trace};

/// Writes the signs of the coefficients of f(x) and f(−x), and a table of any gaps. The answer has
/// the possible numbers of positive and negative roots, any root 0, and what the gaps force.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Descartes, trace: &Trace) {
    let f = &trace.coefficients;
    let x = writer.variable;
    let signs = |name: Formula, polynomial: &RatPoly, changes: usize| {
        [name]
            .into_iter()
            .chain(
                polynomial
                    .coefficients()
                    .map(|term| Formula::sign(term.sign())),
            )
            .chain([changes.into()])
            .map(Cell::from)
            .collect()
    };
    let header = [Cell::default()]
        .into_iter()
        .chain(powers(x, f.degree()))
        .chain(cells![math!("V")])
        .collect();
    let rows = [
        signs(math!("f(@)", x), f, step.changes[0]),
        signs(math!("f(-@)", x), &f.reflected(), step.changes[1]),
    ];
    writer.table(
        "signs",
        text!(writer, "descartes-caption"),
        Table::new(&[Left, Center], header)
            .ending_in(Right)
            .with_rows(rows),
    );
    if !step.gaps.is_empty() {
        writer.why(message!("descartes-gaps"));
        let header = cells![
            text!(writer, "column-after"),
            text!(writer, "column-missing"),
            text!(writer, "column-signs"),
            text!(writer, "column-non-real")
        ];
        let rows = step.gaps.iter().map(|gap| {
            cells![
                Formula::monomial(x, gap.below),
                gap.missing,
                text!(writer, "descartes-signs", like = gap.like_signs),
                gap.non_real
            ]
        });
        let table = Table::new(&[Center], header).with_rows(rows);
        writer.table("gaps", text!(writer, "descartes-gaps-caption"), table);
    }
    for (changes, positive) in step.changes.into_iter().zip([true, false]) {
        conclude!(
            writer,
            "descartes-count",
            positive = positive,
            changes = changes,
            counts = possible_counts(writer, changes)
        );
    }
    if step.zero_multiplicity > 0 {
        conclude!(writer, "normalise-zero", count = step.zero_multiplicity);
    }
    if step.non_real > 0 {
        conclude!(writer, "descartes-non-real", count = step.non_real);
    }
}
