//! Synthetic division in the layouts of the courses.

use clap::ValueEnum;

use super::columns::ruled_above;
use crate::algebra::RatPoly;
use crate::document::{Align, Cell, Formula, Layout, Mark, Table, TableStyle, math};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::Trial;

/// The entries of one division by x − r.
pub(crate) struct Synthetic {
    pub(crate) root: Cell,
    pub(crate) dividend: Vec<Cell>,
    /// One under each coefficient but the first.
    pub(crate) products: Vec<Cell>,
    /// The quotient, and then the remainder.
    pub(crate) result: Vec<Cell>,
}

impl Synthetic {
    pub(crate) fn worked(dividend: &RatPoly, row: &Trial) -> Self {
        let quotient = &row.cells[..dividend.degree()];
        Self {
            root: (&row.candidate).into(),
            dividend: dividend.coefficients().map(Cell::from).collect(),
            products: quotient
                .iter()
                .map(|cell| (&(cell * &row.candidate)).into())
                .collect(),
            result: row.cells.iter().map(Cell::from).collect(),
        }
    }

    /// Sets when each cell appears in a table that fills step by step, one column at a time. In a
    /// stacked table, a later root appears only when its own division starts.
    pub(crate) fn fill_by_column(&mut self, stage: &mut usize, is_stacked: bool) {
        if is_stacked && *stage > 0 {
            self.root.stage = *stage + 1;
        }
        for (column, cell) in self.result.iter_mut().enumerate() {
            *stage += 1;
            cell.stage = *stage;
            if let Some(product) = column
                .checked_sub(1)
                .and_then(|before| self.products.get_mut(before))
            {
                product.stage = *stage;
            }
        }
    }

    /// A division with every entry blank, for the student to fill in.
    pub(crate) fn blank(degree: usize) -> Self {
        let blank = Cell::default().marked(Mark::Blank);
        Self {
            dividend: vec![blank.clone(); degree + 1],
            products: vec![blank.clone(); degree],
            result: vec![blank.clone(); degree + 1],
            root: blank,
        }
    }
}

/// The style of a synthetic division's table: as asked, or else by the language's custom. A layout
/// of two or three rows overrides both.
pub(crate) fn table_style(writer: &Writer<'_>) -> TableStyle {
    let custom = || TableStyle::from_str(&writer.word(message!("layout-table")), true).ok();
    let style = writer
        .options
        .table
        .or_else(custom)
        .unwrap_or(TableStyle::Separate);
    match (writer.options.layout, style) {
        (Some(Layout::TwoRows), _) => TableStyle::Compact,
        (Some(Layout::ThreeRows), TableStyle::Compact) => TableStyle::Stacked,
        _ => style,
    }
}

/// Writes the divisions in the class's style. Where that style stacks, a division of the last
/// quotient goes on in the same table.
pub(crate) fn write_divisions(writer: &mut Writer<'_>, divisions: Vec<Synthetic>) {
    write_in(writer, table_style(writer), divisions);
}

pub(crate) fn write_stacked(writer: &mut Writer<'_>, divisions: Vec<Synthetic>) {
    write_in(writer, TableStyle::Stacked, divisions);
}

fn write_in(writer: &mut Writer<'_>, style: TableStyle, mut divisions: Vec<Synthetic>) {
    let mut stage = 0;
    for division in &mut divisions {
        division.fill_by_column(&mut stage, style != TableStyle::Separate);
    }
    let goes_on = |last: &Synthetic, next: &Synthetic| {
        style != TableStyle::Separate && next.dividend.len() < last.dividend.len()
    };
    for run in divisions.chunk_by(goes_on) {
        let rows = match style {
            TableStyle::Separate => separate(&run[0]),
            TableStyle::Stacked => stacked(run),
            TableStyle::Compact => compact(run),
        };
        writer.arrangement(Table::new(&[Align::Right], Vec::new()).with_rows(rows));
    }
}

fn separate(division: &Synthetic) -> Vec<Vec<Cell>> {
    let result = ruled_above(with_last_apart(&division.result));
    vec![
        barred(&division.root, division.dividend.clone()),
        barred(&Cell::default(), products(division)),
        [vec![Cell::default()], result].concat(),
    ]
}

fn stacked(run: &[Synthetic]) -> Vec<Vec<Cell>> {
    let mut rows = vec![barred(&Cell::default(), run[0].dividend.clone())];
    for division in run {
        rows.push(barred(&division.root, products(division)));
        rows.push(ruled_above(barred(
            &Cell::default(),
            with_last_apart(&division.result),
        )));
    }
    rows
}

fn compact(run: &[Synthetic]) -> Vec<Vec<Cell>> {
    let mut rows = vec![barred(&Cell::default(), with_last_apart(&run[0].dividend))];
    for division in run {
        rows.push(ruled_above(barred(
            &division.root,
            with_last_apart(&division.result),
        )));
    }
    rows
}

fn products(division: &Synthetic) -> Vec<Cell> {
    [&[Cell::default()], &division.products[..]].concat()
}

fn barred(first: &Cell, mut rest: Vec<Cell>) -> Vec<Cell> {
    rest[0].rule_left = true;
    [vec![first.clone()], rest].concat()
}

fn with_last_apart(cells: &[Cell]) -> Vec<Cell> {
    let mut cells = cells.to_vec();
    if let Some(last) = cells.last_mut() {
        last.rule_left = true;
    }
    cells
}

/// In a tutorial, the arithmetic of the first division.
pub(crate) fn spell_out_row(writer: &mut Writer<'_>, row: &Trial, f: &RatPoly) {
    let root = &row.candidate;
    if writer.is_tutorial() {
        let steps = row
            .cells
            .windows(2)
            .zip(f.coefficients().skip(1))
            .map(|(pair, term)| {
                math!(
                    "@ · @ @ = @",
                    &pair[0],
                    Formula::from(root).bracketed(),
                    Formula::from(term).signed(),
                    &pair[1]
                )
            });
        say!(writer, "first-row", working = Formula::spaced(steps));
    }
}
