//! A product in columns or as a grid.

use crate::algebra::Ring;
use crate::document::Align::Right;
use crate::document::{Cell, Formula, Layout, Table, cells, math};
use crate::narrate::tables::columns::{prefers, ruled_above, term, term_cells};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Product, Trace};

/// Writes the product as a grid of each term times each term, or in columns with a row for each
/// partial product, as the chosen layout asks.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Product, trace: &Trace) {
    let [f, g] = trace.polynomials();
    let (x, top) = (writer.variable, step.result.degree());
    if writer.is_tutorial() {
        let (lowest, _) = g.without_zero_roots();
        say!(
            writer,
            "first-row",
            working = math!(
                "@ · (@) = @",
                term(x, &g.coefficient(lowest), lowest),
                writer.polynomial(f),
                writer.polynomial(&step.partials[lowest])
            )
        );
    }
    let partials = step
        .partials
        .iter()
        .enumerate()
        .filter(|(_, partial)| !partial.is_zero());
    if prefers(
        writer,
        Layout::Grid,
        Layout::Columns,
        message!("layout-product"),
    ) {
        writer.why(message!("product-grid"));
        let header = [math!("×").into()].into_iter().chain(
            (0..=f.degree())
                .rev()
                .map(|power| term(x, &f.coefficient(power), power).into()),
        );
        let row = |shift: usize| {
            (0..=f.degree()).rev().map(move |power| {
                term(
                    x,
                    &step.partials[shift].coefficient(power + shift),
                    power + shift,
                )
            })
        };
        let rows = (0..=g.degree()).rev().map(|shift| {
            [term(x, &g.coefficient(shift), shift)]
                .into_iter()
                .chain(row(shift))
                .enumerate()
                .map(|(index, entry)| Cell {
                    rule_left: index == 1,
                    ..entry.into()
                })
                .collect()
        });
        writer.table(
            "grid",
            text!(writer, "product-caption"),
            Table::new(&[Right], header.collect()).with_rows(rows),
        );
    } else {
        writer.why(message!("product-columns"));
        let line = |first: Formula, polynomial, lowest| {
            [cells![first], term_cells(x, polynomial, top, lowest)].concat()
        };
        let mut rows = vec![line(Formula::default(), f, 0), line(math!("×"), g, 0)];
        rows.extend(partials.map(|(shift, partial)| line(Formula::default(), partial, shift)));
        if rows.len() > 3 {
            rows.push(ruled_above(line(Formula::default(), &step.result, 0)));
        }
        rows[2] = ruled_above(std::mem::take(&mut rows[2]));
        writer.arrangement(Table::new(&[Right], Vec::new()).with_rows(rows));
    }
    conclude!(
        writer,
        "equals",
        equation = math!("f(@) · g(@) = @", x, x, writer.polynomial(&step.result))
    );
}
