//! The division tables of tasks, in the layout of a course.

use crate::algebra::{IntPoly, RatPoly};
use crate::document::{Align, Atom, Cell, Formula, Mark, Table, TableStyle, cells, math};
use crate::narrate::tables::columns::term;
use crate::narrate::tables::long_division::long_division;
use crate::narrate::tables::synthetic::{Synthetic, table_style, write_divisions, write_stacked};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Division, Trace, Trial};
use crate::worksheet::tasks::description::{QuestionTable, SYNTHETIC_ROWS};

/// The table as the student gets it.
pub(crate) fn ask(writer: &mut Writer<'_>, trace: &Trace, table: &QuestionTable<'_>) {
    if trace.solve_options().long_division {
        return writer.arrangement(identity(writer, table));
    }
    let mut divisions = divisions(trace, table.rows);
    for asked in &table.asked {
        let division = &mut divisions[asked.row];
        division.result[asked.place] = in_question(table);
        // The product above a blank entry would give it away, so it is left out too.
        if let Some(product) = division
            .products
            .get_mut(asked.place)
            .filter(|_| table.shown.is_none())
        {
            *product = Cell::default();
        }
    }
    // The divisions are stacked even where each usually has a table of its own, as the next table
    // would show the quotient.
    if table_style(writer) == TableStyle::Separate && divisions.len() > 1 {
        return write_stacked(writer, divisions);
    }
    write_divisions(writer, divisions);
}

fn in_question(table: &QuestionTable<'_>) -> Cell {
    table
        .shown
        .map_or(Cell::default().marked(Mark::Blank), Cell::from)
}

/// The right table, with a box around each cell that was asked for.
pub(crate) fn solved(writer: &mut Writer<'_>, trace: &Trace, table: &QuestionTable<'_>) {
    if trace.solve_options().long_division {
        return by_long_division(writer, trace, &table.rows[0]);
    }
    say!(writer, "task-table-solved", count = table.asked.len());
    let mut divisions = divisions(trace, table.rows);
    for asked in &table.asked {
        divisions[asked.row].result[asked.place].mark = Mark::Failed;
    }
    write_divisions(writer, divisions);
}

/// Writes the test of whether one number is a root: a synthetic division, or a substitution for a
/// class that uses long division.
pub(crate) fn one_row(writer: &mut Writer<'_>, trace: &Trace, row: &Trial) {
    let remainder = &row.cells[row.cells.len() - 1];
    writer.theorem(
        message!("method-ruffini.name"),
        message!("method-ruffini.theorem"),
    );
    if trace.solve_options().long_division {
        let substituted = Formula::substituted(&trace.normalised().to_rational(), &row.candidate);
        return say!(
            writer,
            "task-test-value",
            number = &row.candidate,
            working = Formula::chain([substituted, remainder.into()])
        );
    }
    write_divisions(writer, divisions(trace, std::slice::from_ref(row)));
    say!(writer, "task-test-remainder", remainder = remainder);
}

/// Tables for the student's own divisions, each of the last quotient.
pub(crate) fn empty(writer: &mut Writer<'_>, trace: &Trace, rows: usize) {
    let degrees =
        (1..=trace.coefficients.degree() - trace.coefficients.without_zero_roots().0).rev();
    write_divisions(
        writer,
        degrees
            .take(rows.div_ceil(SYNTHETIC_ROWS))
            .map(Synthetic::blank)
            .collect(),
    );
}

/// The rows as synthetic divisions. After a root, the next row divides the quotient.
fn divisions(trace: &Trace, rows: &[Trial]) -> Vec<Synthetic> {
    let mut dividend = trace.normalised();
    let mut divisions = Vec::new();
    for row in rows {
        divisions.push(Synthetic::worked(&dividend.to_rational(), row));
        dividend = row.quotient(dividend.degree()).unwrap_or(dividend);
    }
    divisions
}

fn divisor(row: &Trial) -> RatPoly {
    IntPoly::with_root(&row.candidate).to_rational().monic()
}

/// The division as an identity to complete or to correct, (x − r)(□x² + □x + □) + □, for a class
/// that has no synthetic division.
fn identity(writer: &Writer<'_>, table: &QuestionTable<'_>) -> Table {
    let row = &table.rows[0];
    let last = row.cells.len() - 1;
    let mut cells = cells![
        writer
            .polynomial(&divisor(row))
            .grouped()
            .then(Atom::Symbol('('))
    ];
    for (place, right) in row.cells.iter().enumerate() {
        let power = Formula::monomial(writer.variable, last.saturating_sub(place + 1));
        let is_asked = table.asked.iter().any(|asked| asked.place == place);
        if place == last {
            cells.push(Formula::of(Atom::Symbol(')')).into());
        }
        match if is_asked { table.shown } else { Some(right) } {
            None if place == 0 => cells.extend([in_question(table), power.into()]),
            None => cells.extend([math!("+").into(), in_question(table), power.into()]),
            Some(value) => {
                let written = term(writer.variable, value, last.saturating_sub(place + 1));
                cells.push(
                    if place == 0 {
                        written
                    } else {
                        written.signed()
                    }
                    .into(),
                );
            }
        }
    }
    Table::new(&[Align::Left], Vec::new())
        .tight()
        .with_rows([cells])
}

fn by_long_division(writer: &mut Writer<'_>, trace: &Trace, row: &Trial) {
    let (dividend, divisor) = (trace.normalised().to_rational(), divisor(row));
    let division = Division::long(&dividend, &divisor);
    writer.arrangement(long_division(writer, &division, &dividend, &divisor, true));
}
