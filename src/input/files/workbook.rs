//! An xlsx workbook to rows of cells, one table for each visible sheet.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::cells::{Cell, Row};
use super::table::Table;
use crate::input::InputError;
use crate::input::error::Fault;
use crate::resources::message::message;

/// A small archive can unpack to gigabytes.
const MOST_UNPACKED_BYTES: u64 = 64 << 20;
/// Cells are stored densely, so a far column on every row would fill the memory.
const MOST_CELLS: usize = 3_000_000;
/// A spreadsheet keeps 15 significant digits, so a number that has them all was probably rounded.
const EXACT_DIGITS: usize = 14;

fn damaged(cause: impl ToString) -> InputError {
    Fault::everywhere(message!("error-workbook", text = cause)).unplaced()
}

fn too_large() -> InputError {
    Fault::everywhere(message!("error-workbook-limit")).unplaced()
}

pub(super) fn sheets(name: &str, bytes: &[u8]) -> Result<Vec<Table>, InputError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = workbook.sheets_metadata().iter().filter(|sheet| {
        sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet
    });
    let titles: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let mut tables = Vec::new();
    let mut stored = 0;
    for title in &titles {
        let mut reader = workbook.worksheet_cells_reader(title).map_err(damaged)?;
        let mut rows: Vec<Row> = Vec::new();
        while let Some(found) = reader.next_cell().map_err(damaged)? {
            let (line, column) = (
                found.get_position().0 as usize + 1,
                found.get_position().1 as usize,
            );
            let Some(cell) = cell_of(found.get_value()) else {
                continue;
            };
            let mut row = rows.pop_if(|last| last.line == line).unwrap_or(Row {
                line,
                cells: Vec::new(),
            });
            stored += (column + 1).saturating_sub(row.cells.len()) + cell.text.len() / 32;
            if stored > MOST_CELLS {
                return Err(too_large());
            }
            row.cells
                .resize(row.cells.len().max(column + 1), Cell::text(""));
            row.cells[column] = cell;
            rows.push(row);
        }
        let name = if titles.len() > 1 {
            format!("{name}[{title}]")
        } else {
            name.to_owned()
        };
        tables.push(Table {
            name,
            rows,
            split_at_commas: false,
        });
    }
    Ok(tables)
}

fn check_unpacked_size(bytes: &[u8]) -> Result<(), InputError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MOST_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size =
            std::io::copy(&mut entry.take(left + 1), &mut std::io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn cell_of(value: &DataRef<'_>) -> Option<Cell> {
    let spoilt = |text: String, cause| Cell {
        text,
        spoilt: Some(cause),
    };
    Some(match value {
        DataRef::Empty => return None,
        DataRef::String(text) => Cell::text(text),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::Int(number) => Cell::text(&number.to_string()),
        DataRef::Float(number) => {
            let text = number.to_string();
            let significant = text.replace(['-', '.'], "").trim_start_matches('0').len();
            if significant > EXACT_DIGITS {
                spoilt(text, message!("error-rounded-cell"))
            } else {
                Cell::text(&text)
            }
        }
        DataRef::Bool(value) => spoilt(value.to_string(), message!("error-error-cell")),
        DataRef::Error(error) => spoilt(format!("({error})"), message!("error-error-cell")),
        DataRef::DateTime(date) => spoilt(date.to_string(), message!("error-date-cell")),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            spoilt(text.clone(), message!("error-date-cell"))
        }
    })
}
