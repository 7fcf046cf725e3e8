//! Sylvester's determinant, for a resultant or a discriminant.

use crate::document::Align::Center;
use crate::document::{Cell, Formula, Table};
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Resultant, Trace};

/// Writes Sylvester's determinant and its value, and the subresultants if that is 0. The answer is
/// the resultant or the discriminant, with any common factor.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Resultant, trace: &Trace) {
    let f = &trace.coefficients;
    if step.discriminant.is_some() {
        say!(
            writer,
            "discriminant-derivative",
            derivative = writer.polynomial(&f.derivative())
        );
    }
    say!(writer, "resultant-matrix", order = step.matrix.len());
    determinant(writer, &step.matrix, |entry| entry.into());
    say!(writer, "resultant-value", value = &step.subresultants[0]);
    if step.gcd.degree() > 0 {
        say!(
            writer,
            "resultant-subresultants",
            values = Formula::list(&step.subresultants),
            degree = step.gcd.degree()
        );
    }
    let (shared, gcd) = (step.gcd.degree() > 0, writer.polynomial(&step.gcd));
    match &step.discriminant {
        Some(value) => conclude!(
            writer,
            "discriminant-result",
            value = value,
            shared = shared,
            gcd = gcd
        ),
        None => conclude!(
            writer,
            "resultant-result",
            value = &step.subresultants[0],
            shared = shared,
            gcd = gcd
        ),
    }
}

/// Writes a matrix between the bars of a determinant. `cell` makes the cell of each entry.
pub(super) fn determinant<T>(
    writer: &mut Writer<'_>,
    matrix: &[Vec<T>],
    cell: impl Fn(&T) -> Cell,
) {
    let row = |row: &Vec<T>| {
        row.iter()
            .map(&cell)
            .chain([Cell::default()])
            .enumerate()
            .map(|(index, cell)| Cell {
                rule_left: index == 0 || index == row.len(),
                ..cell
            })
            .collect()
    };
    writer.arrangement(Table::new(&[Center], Vec::new()).with_rows(matrix.iter().map(row)));
}
