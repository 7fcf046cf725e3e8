//! The division tables of tasks: to test a number, to complete, to correct, or to fill from
//! nothing.

use super::class_table;
use crate::algebra::Rational;
use crate::document::Align::{Center, Right};
use crate::document::{BlockKind, Cell, Formula, Mark, Table, cells, math};
use crate::narrate::tables::columns::powers;
use crate::narrate::tables::division_rows::{dividend_cells, introduce, row_cells, rows_table};
use crate::narrate::writer::{Writer, say};
use crate::trace::{Divisor, Method, StepKind, Trace, Trial, Verdict};
use crate::worksheet::tasks::description::QuestionTable;

/// Whether the rows are those of a division that a course lays out in its own way.
fn is_as_taught(writer: &Writer<'_>, trace: &Trace) -> bool {
    let options = trace.solve_options();
    writer.options.table.is_some()
        && options.method == Method::Ruffini
        && options.effective_divisor() == Divisor::Monic
}

/// The table as the student gets it, after what must be known to read it.
pub(crate) fn ask(writer: &mut Writer<'_>, trace: &Trace, table: &QuestionTable<'_>) {
    let polynomial = trace.normalised();
    if polynomial.to_rational() != trace.coefficients {
        say!(
            writer,
            "task-table-of",
            polynomial = writer.polynomial(&polynomial)
        );
    }
    if is_as_taught(writer, trace) {
        return class_table::ask(writer, trace, table);
    }
    if table.rows.len() > 1 && table.rows[0].verdict == Verdict::Root {
        say!(writer, "task-chained");
    }
    if table.rows.iter().any(|row| !row.candidate.is_integer()) {
        let monic = trace.solve_options().effective_divisor() == Divisor::Monic;
        say!(writer, "task-divisor", monic = monic);
    }
    writer.arrangement(chained(trace, table, |_| match table.shown {
        Some(wrong) => wrong.into(),
        None => Cell::default().marked(Mark::Blank),
    }));
}

/// The right table, with a box around each cell that was asked for.
pub(crate) fn solved(writer: &mut Writer<'_>, trace: &Trace, table: &QuestionTable<'_>) {
    writer.kind = BlockKind::Step(StepKind::Trials);
    if is_as_taught(writer, trace) {
        return class_table::solved(writer, trace, table);
    }
    say!(writer, "task-table-solved", count = table.asked.len());
    writer.arrangement(chained(trace, table, |right| {
        Cell::from(right).marked(Mark::Failed)
    }));
}

/// The task's table, with each row under the one that it divides. `asked_cell` makes each cell that
/// is in question, from its right value.
fn chained(
    trace: &Trace,
    table: &QuestionTable<'_>,
    asked_cell: impl Fn(&Rational) -> Cell,
) -> Table {
    let polynomial = trace.normalised();
    let (degree, method) = (polynomial.degree(), trace.solve_options().method);
    let mut chained = Table::new(
        &[Right],
        dividend_cells(Formula::default(), &polynomial, degree),
    );
    for (index, row) in table.rows.iter().enumerate() {
        let mut cells = row_cells(row, degree, degree, method);
        let first_entry = match method {
            Method::Ruffini => 1,
            Method::Peletarius => cells.len() - row.cells.len(),
        };
        for asked in table.asked.iter().filter(|asked| asked.row == index) {
            cells[first_entry + asked.place] = asked_cell(asked.value);
        }
        chained.row(cells);
    }
    chained.barred()
}

/// The row that tests one number, with how it is worked.
pub(crate) fn one_row(writer: &mut Writer<'_>, trace: &Trace, row: &Trial) {
    let (polynomial, options) = (trace.normalised(), trace.solve_options());
    writer.kind = BlockKind::Step(StepKind::Trials);
    if is_as_taught(writer, trace) {
        return class_table::one_row(writer, trace, row);
    }
    introduce(writer, &polynomial, row, &options);
    let name = writer.name.clone();
    let table = rows_table(writer, &polynomial, name, &mut 0, &[row], &options);
    writer.arrangement(table);
}

/// A table for the student's own trials.
pub(crate) fn empty(writer: &mut Writer<'_>, trace: &Trace, rows: usize) {
    let degree = trace.coefficients.degree();
    if is_as_taught(writer, trace) || trace.topic.is_some() {
        return class_table::empty(writer, trace, rows);
    }
    let mut header = cells![math!("p/q")];
    header.extend(powers(writer.variable, degree));
    let blank_row = vec![Cell::default().marked(Mark::Blank); header.len()];
    writer.arrangement(Table::new(&[Center], header).with_rows(vec![blank_row; rows]));
}
