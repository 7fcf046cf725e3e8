//! The table of a long division.

use super::columns::{prefers, ruled_above, term, term_cells};
use crate::algebra::{RatPoly, Rational, Ring};
use crate::document::Align::{Left, Right};
use crate::document::{Cell, Layout, Table, math};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::Division;

/// Whether the divisor stands right of a bar, and not left of a bracket.
pub(crate) fn uses_bar(writer: &Writer<'_>) -> bool {
    prefers(
        writer,
        Layout::Bar,
        Layout::Bracket,
        message!("layout-long"),
    )
}

/// The table of the long division of f by g. Each product is written with its signs changed, to be
/// added. A class that divides under a bracket writes it as it is and subtracts, so `as_taught`
/// does that too.
pub(crate) fn long_division(
    writer: &Writer<'_>,
    step: &Division,
    f: &RatPoly,
    g: &RatPoly,
    as_taught: bool,
) -> Table {
    let (x, top, bar) = (writer.variable, f.degree(), uses_bar(writer));
    let sign = Rational::from(if as_taught && !bar { 1 } else { -1 });
    let mut rows = vec![term_cells(x, f, top, 0)];
    for (index, stage) in step.stages.iter().enumerate() {
        let lowest = stage.product.degree() - g.degree();
        rows.push(term_cells(x, &stage.product.scaled(&sign), top, lowest));
        let next_lowest = step
            .stages
            .get(index + 1)
            .map_or(0, |next| next.product.degree() - g.degree());
        let mut rest = term_cells(
            x,
            &stage.rest,
            top,
            if stage.rest.is_zero() {
                lowest
            } else {
                next_lowest
            },
        );
        for cell in &mut rest[top - stage.product.degree()..=top - lowest] {
            cell.rule_above = true;
        }
        rows.push(rest);
    }
    for (index, row) in rows.iter_mut().enumerate() {
        row.iter_mut().for_each(|cell| cell.stage = index);
    }
    let last_stage = rows.len() - 1;
    if bar {
        // The divisor stands right of a bar, with the quotient under it.
        rows[0].push(Cell {
            rule_left: true,
            ..writer.polynomial(g).into()
        });
        rows[1].push(Cell {
            rule_above: true,
            stage: last_stage,
            ..writer.polynomial(&step.quotient).into()
        });
    } else {
        // The divisor stands left of a bracket, with the quotient above it.
        rows[0] = ruled_above(std::mem::take(&mut rows[0]));
        rows[0][0].rule_left = true;
        let mut quotient = term_cells(x, &step.quotient, top, 0);
        for (column, cell) in quotient.iter_mut().enumerate() {
            // A term of the quotient is written with its product.
            let earlier = step
                .stages
                .iter()
                .filter(|stage| stage.product.degree() - g.degree() > top - column);
            cell.stage = (2 * earlier.count() + 1).min(last_stage);
        }
        rows.insert(0, quotient);
        for row in &mut rows {
            row.insert(0, Cell::default());
        }
        rows[1][0] = writer.polynomial(g).into();
    }
    let table = Table::new(&[Right], Vec::new()).ending_in(if bar { Left } else { Right });
    if as_taught { table.tight() } else { table }.with_rows(rows)
}

/// In a tutorial, the arithmetic of the first stage.
pub(crate) fn spell_out_stage(writer: &mut Writer<'_>, step: &Division, f: &RatPoly, g: &RatPoly) {
    if writer.is_tutorial() {
        let [lead, by, first] = [f, g, &step.quotient]
            .map(|polynomial| term(writer.variable, &polynomial.leader(), polynomial.degree()));
        say!(
            writer,
            "first-row",
            working = math!(
                "@⁄@ = @, ~ @ · (@) = @",
                lead,
                by,
                &first,
                &first,
                writer.polynomial(g),
                writer.polynomial(&step.stages[0].product)
            )
        );
    }
}
