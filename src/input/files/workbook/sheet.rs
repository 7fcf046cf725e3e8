//! One sheet in any format, and the table that a person sees on it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::input::error::{Fault, InputError};
use crate::input::files::cells::{Cell, Row};
use crate::input::files::table::Table;
use crate::resources::message::message;

/// The most cells that are stored for a workbook. Empty cells within a row are stored too, so a far
/// column on every row would fill the memory.
pub(super) const MOST_CELLS: usize = 3_000_000;
/// The most columns of a sheet. No spreadsheet program has more.
pub(super) const MOST_COLUMNS: usize = 16_384;
const MOST_NAMED: usize = 8;

/// A row and a column, from 0.
pub(super) type Place = (usize, usize);

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) title: String,
    pub(super) is_hidden: bool,
    pub(super) cells: BTreeMap<Place, Cell>,
    pub(super) hidden_rows: Vec<Range<usize>>,
    pub(super) hidden_columns: Vec<Range<usize>>,
    /// The ranges of merged cells, each as its first and its last place.
    pub(super) merges: Vec<(Place, Place)>,
}

pub(super) fn damaged(cause: impl ToString) -> InputError {
    Fault::everywhere(message!("error-workbook", text = cause)).unplaced()
}

pub(super) fn too_large() -> InputError {
    Fault::everywhere(message!("error-workbook-limit")).unplaced()
}

/// Counts what a cell takes in memory against the limit.
pub(super) fn count_cell(stored: &mut usize, cell: &Cell) -> Result<(), InputError> {
    *stored += 1 + cell.text.len() / 32;
    if *stored > MOST_CELLS {
        Err(too_large())
    } else {
        Ok(())
    }
}

/// The name of a column, counted from 0: `A` to `Z`, then `AA`.
fn column_name(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => letter.to_string(),
        before => format!("{}{letter}", column_name(before - 1)),
    }
}

pub(super) fn cell_name((row, column): Place) -> String {
    format!("{}{}", column_name(column), row + 1)
}

impl Sheet {
    /// The table that a person sees on the sheet, without its hidden rows and columns, which get a
    /// note. `stored` counts the workbook's cells against the limit.
    pub(super) fn into_table(
        mut self,
        name: &str,
        stored: &mut usize,
        notes: &mut Vec<String>,
    ) -> Result<Table, InputError> {
        self.spread_merges(stored)?;
        let hidden_rows = among(self.cells.keys().map(|place| place.0), &self.hidden_rows);
        let hidden_columns = among(self.cells.keys().map(|place| place.1), &self.hidden_columns);
        notes.extend(hidden_note(
            name,
            "row",
            hidden_rows.iter().map(|row| (row + 1).to_string()),
        ));
        notes.extend(hidden_note(
            name,
            "column",
            hidden_columns.iter().copied().map(column_name),
        ));
        let width = self
            .cells
            .keys()
            .map(|place| place.1 + 1)
            .max()
            .unwrap_or(0);
        if width > MOST_COLUMNS {
            return Err(too_large());
        }
        // An empty column that is hidden must not leave a gap either.
        let closed = among(0..width, &self.hidden_columns);
        let columns: Vec<usize> = (0..width)
            .filter(|column| !closed.contains(column))
            .collect();
        let mut rows: Vec<Row> = Vec::new();
        for ((row, column), cell) in self.cells {
            let (false, Ok(place)) = (hidden_rows.contains(&row), columns.binary_search(&column))
            else {
                continue;
            };
            let line = row + 1;
            let mut row = rows.pop_if(|last| last.line == line).unwrap_or(Row {
                line,
                cells: Vec::new(),
            });
            *stored += place - row.cells.len();
            count_cell(stored, &cell)?;
            row.cells.resize(place, Cell::text(""));
            row.cells.push(cell);
            rows.push(row);
        }
        Ok(Table {
            columns,
            ..Table::new(name, rows)
        })
    }

    /// Copies each merged cell to every row of its range that has something else in it. A number
    /// merged across several columns is spoilt, as it belongs to no single power.
    fn spread_merges(&mut self, stored: &mut usize) -> Result<(), InputError> {
        for (first, last) in std::mem::take(&mut self.merges) {
            if last.0 < first.0 || last.1 < first.1 {
                continue;
            }
            let mut shown = self.cells.remove(&first);
            let mut rows = BTreeSet::from([first.0]);
            let near: Vec<Place> = self
                .cells
                .range((first.0, 0)..=(last.0, usize::MAX))
                .map(|(place, _)| *place)
                .collect();
            *stored += near.len() / 16;
            for place in near {
                if (first.1..=last.1).contains(&place.1) {
                    self.cells.remove(&place);
                } else {
                    rows.insert(place.0);
                }
            }
            if let Some(cell) = shown
                .as_mut()
                .filter(|cell| last.1 > first.1 && cell.is_number())
            {
                cell.spoilt = Some(message!("error-merged-cell", cell = cell_name(first)));
            }
            count_cell(stored, &Cell::text(""))?;
            for (row, cell) in rows.into_iter().zip(shown.iter().cycle()) {
                count_cell(stored, cell)?;
                self.cells.insert((row, first.1), cell.clone());
            }
        }
        Ok(())
    }
}

fn among(places: impl Iterator<Item = usize>, ranges: &[Range<usize>]) -> BTreeSet<usize> {
    let mut left: BTreeSet<usize> = places.collect();
    let mut found = BTreeSet::new();
    for range in ranges.iter().filter(|range| !range.is_empty()) {
        found.extend(left.extract_if(range.clone(), |_| true));
    }
    found
}

fn hidden_note(
    name: &str,
    noun: &str,
    names: impl ExactSizeIterator<Item = String>,
) -> Option<String> {
    let count = names.len();
    let named = names.take(MOST_NAMED).collect::<Vec<_>>().join(", ");
    match count {
        0 => None,
        1 => Some(format!("{name}: the hidden {noun} {named} is passed over")),
        2..=MOST_NAMED => Some(format!(
            "{name}: the hidden {noun}s {named} are passed over"
        )),
        _ => Some(format!(
            "{name}: {count} hidden {noun}s are passed over, among them {named}"
        )),
    }
}
