//! A class list.

use std::path::Path;

use super::cells::{Cell, Row, is_hash_label};
use super::{FileKind, delimited, workbook};
use crate::input::error::Fault;
use crate::input::lines::is_blank;
use crate::input::words::word_list;
use crate::input::{InputError, decode, read_bytes};
use crate::resources::message::message;

fn is_header(cell: &Cell) -> bool {
    word_list!(message!("read-column-student")).has_singular_of(&cell.text)
}

/// Reads students' names: one a line of text, or one a row of a CSV or TSV file or a workbook.
///
/// Under a header such as `name`, or `first name` and `last name`, only those columns are read, and
/// lines above it are skipped. Gives the names, and a note for each line that was skipped.
pub fn read_names(path: &Path) -> Result<(Vec<String>, Vec<String>), InputError> {
    names_in(&path.display().to_string(), &read_bytes(path)?)
}

/// Reads the names as `read_names` does, from the bytes of a file. The file's name tells its kind.
pub(crate) fn names_in(file: &str, bytes: &[u8]) -> Result<(Vec<String>, Vec<String>), InputError> {
    let text = || decode(bytes).map_err(|error| error.in_file(file));
    let mut notes = Vec::new();
    let mut rows: Vec<Row> = match FileKind::of(Path::new(file)) {
        Some(FileKind::Workbook) => workbook::sheets(file, bytes, &mut notes)
            .map_err(|error| error.in_file(file))?
            .into_iter()
            .take(1)
            .flat_map(|sheet| sheet.rows)
            .collect(),
        Some(FileKind::Delimited) => delimited::split(file, &text()?)?.rows,
        _ => text()?
            .lines()
            .zip(1..)
            .map(|(text, line)| Row {
                line,
                cells: vec![Cell::text(text)],
            })
            .collect(),
    };
    let has_header = |row: &Row| row.cells.iter().any(is_header);
    rows.retain(|row| {
        has_header(row)
            || row.filled().next().is_some_and(|(_, first)| {
                !first.text.trim_start().starts_with('#') || is_hash_label(&first.text)
            })
    });
    let header = rows.iter().take(5).position(has_header);
    let (above, data) = rows.split_at(header.map_or(0, |index| index + 1));
    let columns: Vec<usize> = above
        .last()
        .into_iter()
        .flat_map(Row::filled)
        .filter(|(_, cell)| is_header(cell))
        .map(|(column, _)| column)
        .collect();
    let is_name = |(column, cell): &(usize, &Cell)| {
        if columns.is_empty() {
            cell.text.contains(char::is_alphabetic) || data.iter().all(|row| row.cells.len() == 1)
        } else {
            columns.contains(column)
        }
    };
    let name_in = |row: &Row| {
        row.filled()
            .filter(is_name)
            .flat_map(|(_, cell)| cell.text.split_whitespace())
            .collect::<Vec<_>>()
            .join(" ")
    };
    for row in data {
        if let Some((column, Err(error))) = row
            .filled()
            .filter(is_name)
            .map(|(column, cell)| (column, cell.checked()))
            .find(|(_, text)| text.is_err())
        {
            return Err(error.in_column(column + 1).on_line(row.line).in_file(file));
        }
    }
    let names: Vec<String> = data
        .iter()
        .map(name_in)
        .filter(|name| !is_blank(name))
        .collect();
    if names.is_empty() {
        return Err(Fault::everywhere(message!("error-no-names"))
            .unplaced()
            .in_file(file));
    }
    let title_note = |row: &Row| format!("{file}:{}: taken as a title or header", row.line);
    notes.extend(above.iter().map(title_note));
    Ok((names, notes))
}
