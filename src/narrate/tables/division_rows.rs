//! Division rows as tables, and how a row is worked. The search, `explain divide` and the tasks
//! share them.

use super::columns::powers;
use crate::algebra::{IntPoly, Rational};
use crate::document::Align::{Left, Right};
use crate::document::{Cell, Formula, Mark, Row, Table, Text, cells, math};
use crate::narrate::writer::{Writer, say, text};
use crate::resources::message::message;
use crate::trace::{Divisor, Method, SolveOptions, Trial, Verdict};

/// Beyond this many cells, rows are left out before the table is built.
const MOST_CELLS: usize = 12_000;

/// Says how a row is worked. A tutorial also spells out `first`.
pub(crate) fn introduce(
    writer: &mut Writer<'_>,
    dividend: &IntPoly,
    first: &Trial,
    options: &SolveOptions,
) {
    let method = options.method;
    let monic = options.effective_divisor() == Divisor::Monic;
    writer.theorem(
        message!("method-{method}.name"),
        message!("method-{method}.theorem"),
    );
    if writer.is_full() {
        say!(writer, "method-{method}.how", monic = monic);
    } else {
        say!(writer, "method-{method}.brief", monic = monic);
    }
    if writer.is_tutorial() && !first.cells.is_empty() {
        say!(
            writer,
            "trials-first-row",
            candidate = &first.candidate,
            steps = Formula::spaced(arithmetic(dividend, first, options.method, monic))
        );
    }
}

/// How each cell of a row comes about, in the order of working.
fn arithmetic(dividend: &IntPoly, row: &Trial, method: Method, monic: bool) -> Vec<Formula> {
    let divisor = if monic {
        LinearDivisor {
            slope: 1.into(),
            offset: row.candidate.clone(),
        }
    } else {
        LinearDivisor {
            slope: row.candidate.denominator().into(),
            offset: row.candidate.numerator().into(),
        }
    };
    let step = match method {
        Method::Peletarius => peletarius_step,
        Method::Ruffini => ruffini_step,
    };
    (0..row.cells.len())
        .map(|index| step(dividend, &row.cells, &divisor, index))
        .collect()
}

/// The divisor `slope`·x − `offset`.
struct LinearDivisor {
    slope: Rational,
    offset: Rational,
}

/// The working of the quotient's coefficient b with this index, in Peletarius's row. That row runs
/// from the right, so b₀ is its last cell.
fn peletarius_step(
    dividend: &IntPoly,
    cells: &[Rational],
    divisor: &LinearDivisor,
    index: usize,
) -> Formula {
    let place = cells.len() - 1 - index;
    let term = dividend.coefficient(index);
    let taken = Formula::from(&term).bracketed();
    let top = match cells.get(place + 1) {
        None => Formula::from(&-term),
        Some(before) if divisor.slope == 1 => math!("@ - @", before, taken),
        Some(before) => math!(
            "@ · @ - @",
            &divisor.slope,
            Formula::from(before).bracketed(),
            taken
        ),
    };
    math!(
        "b_@ = @⁄@ = @",
        index,
        top,
        Formula::slashed(&divisor.offset),
        &cells[place]
    )
}

/// The working of the cell with this index from the left. The last one is the remainder.
fn ruffini_step(
    dividend: &IntPoly,
    cells: &[Rational],
    divisor: &LinearDivisor,
    index: usize,
) -> Formula {
    let degree = dividend.degree();
    let mut working = Formula::from(&dividend.coefficient(degree - index));
    if index > 0 {
        let before = Formula::from(&cells[index - 1]).bracketed();
        working = math!("@ · @ @", &divisor.offset, before, working.signed());
    }
    if index == degree {
        return Formula::chain([math!("R"), working, (&cells[index]).into()]);
    }
    if divisor.slope != 1 {
        working = math!("@⁄@", working, &divisor.slope);
    }
    Formula::chain([
        Formula::indexed('b', degree - 1 - index),
        working,
        (&cells[index]).into(),
    ])
}

/// One trial as the cells of a table's row: the candidate, and then each entry under the
/// coefficient that it was computed from.
pub(crate) fn row_cells(
    row: &Trial,
    dividend_degree: usize,
    table_degree: usize,
    method: Method,
) -> Vec<Cell> {
    let indent = if method == Method::Ruffini {
        table_degree - dividend_degree
    } else {
        table_degree + 1 - row.cells.len()
    };
    let mut cells = vec![Cell::default(); table_degree + 2];
    cells[0] = (&row.candidate).into();
    for (cell, value) in cells[1 + indent..].iter_mut().zip(&row.cells) {
        *cell = value.into();
    }
    cells
}

pub(crate) fn dividend_cells(name: Formula, dividend: &IntPoly, table_degree: usize) -> Vec<Cell> {
    [name.into()]
        .into_iter()
        .chain(vec![Cell::default(); table_degree - dividend.degree()])
        .chain(dividend.coefficients().map(Cell::from))
        .collect()
}

/// The remark at the end of a row: that the candidate is a root, or why it is not.
fn verdict(writer: &Writer<'_>, row: &Trial, dividend: &IntPoly, options: &SolveOptions) -> Text {
    let q = if options.effective_divisor() == Divisor::Monic {
        1.into()
    } else {
        row.candidate.denominator()
    };
    match row.verdict {
        Verdict::Root => text!(writer, "verdict-root"),
        Verdict::Fraction => text!(writer, "verdict-fraction"),
        Verdict::Remainder if writer.roots_found.contains(&row.candidate) => {
            text!(writer, "verdict-not-again")
        }
        Verdict::Remainder => text!(writer, "verdict-remainder"),
        Verdict::Mismatch => math!(
            "@ ≠ @",
            &row.cells[0],
            Formula::slashed(&Rational::new(dividend.leader(), q))
        )
        .into(),
        Verdict::SkipConstant => text!(
            writer,
            "verdict-skipped",
            divisor = &row.candidate.numerator().abs(),
            multiple = &dividend.coefficient(0).abs()
        ),
        Verdict::SkipLeader => {
            text!(
                writer,
                "verdict-skipped",
                divisor = &row.candidate.denominator(),
                multiple = &dividend.leader()
            )
        }
    }
}

/// The rows under their dividends. `quotients` counts the quotients named so far.
pub(crate) fn rows_table(
    writer: &Writer<'_>,
    first: &IntPoly,
    name: Formula,
    quotients: &mut usize,
    rows: &[&Trial],
    options: &SolveOptions,
) -> Table {
    let degree = first.degree();
    let mut table = Table::new(
        &[Right],
        cells![math!("p/q")]
            .into_iter()
            .chain(powers(writer.variable, degree))
            .chain([Cell::default()])
            .collect(),
    )
    .ending_in(Left);
    let at_each_end = (MOST_CELLS / (degree + 1) / 4).max(4);
    let few_roots = rows
        .iter()
        .filter(|row| row.verdict == Verdict::Root)
        .count()
        <= at_each_end;
    let (mut dividend, mut pending_name, mut in_gap) = (first.clone(), Some(name), false);
    let mut stage = 0;
    for (index, row) in rows.iter().enumerate() {
        if index < at_each_end
            || index + at_each_end >= rows.len()
            || few_roots && row.verdict == Verdict::Root
        {
            if let Some(name) = pending_name.take() {
                let mut cells = dividend_cells(name, &dividend, degree);
                cells.iter_mut().for_each(|cell| cell.stage = stage);
                table.divided_row(cells);
            }
            let mut cells = row_cells(row, dividend.degree(), degree, options.method);
            match row.verdict {
                Verdict::Root => cells[0].mark = Mark::Found,
                Verdict::Remainder => cells[degree + 1].mark = Mark::Failed,
                Verdict::Fraction | Verdict::Mismatch => {
                    cells[degree + 2 - row.cells.len()].mark = Mark::Failed
                }
                Verdict::SkipConstant | Verdict::SkipLeader => {}
            }
            cells.push(verdict(writer, row, &dividend, options).into());
            // Once the class has seen a row worked, only a root is worth the time.
            let is_slow = index == 0 || row.verdict == Verdict::Root;
            fill_row(&mut cells, &mut stage, is_slow.then_some(options.method));
            table.row(cells);
            in_gap = false;
        } else {
            if !in_gap {
                table.rows.push(Row::dots());
            }
            in_gap = true;
            table.rows_left_out += 1;
        }
        if let Some(quotient) = row.quotient(dividend.degree()) {
            *quotients += 1;
            (dividend, pending_name) = (quotient, Some(Formula::indexed('Q', *quotients)));
        }
    }
    table.barred()
}

/// Sets when each cell of a row appears, in a table that fills step by step. With a method, the
/// entries come one at a time in its order, and else all at once. The candidate comes first and the
/// verdict last.
fn fill_row(cells: &mut [Cell], stage: &mut usize, method: Option<Method>) {
    let [candidate, entries @ .., verdict] = cells else {
        return;
    };
    *stage += usize::from(*stage > 0 || method.is_none());
    candidate.stage = *stage;
    let mut entries: Vec<&mut Cell> = entries.iter_mut().filter(|cell| !cell.is_empty()).collect();
    if method == Some(Method::Peletarius) {
        entries.reverse();
    }
    for cell in entries {
        *stage += usize::from(method.is_some());
        cell.stage = *stage;
    }
    verdict.stage = *stage;
}
