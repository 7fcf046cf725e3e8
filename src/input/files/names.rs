//! A class list.

use std::collections::BTreeSet;
use std::path::Path;

use super::cells::{Cell, Row, is_hash_label};
use super::{FileKind, delimited, workbook};
use crate::input::error::Fault;
use crate::input::lines::is_blank;
use crate::input::words::word_list;
use crate::input::{InputError, decode, read_bytes};
use crate::resources::message::message;

/// What a column's header says that it holds. The parts of a name are joined in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NamePart {
    Given,
    /// The whole name, or whichever part the other columns leave.
    Unspecified,
    Family,
}

fn part_named(header: &Cell) -> Option<NamePart> {
    [
        (
            word_list!(message!("read-column-given-name")),
            NamePart::Given,
        ),
        (
            word_list!(message!("read-column-student")),
            NamePart::Unspecified,
        ),
        (
            word_list!(message!("read-column-family-name")),
            NamePart::Family,
        ),
    ]
    .into_iter()
    .find_map(|(words, part)| words.has_singular_of(&header.text).then_some(part))
}

fn has_header(row: &Row) -> bool {
    row.cells.iter().any(|cell| part_named(cell).is_some())
}

/// A header stands in one of the first rows.
fn header_place(rows: &[Row]) -> Option<usize> {
    rows.iter().take(5).position(has_header)
}

/// Reads students' names: one a line of text, or one a row of a CSV or TSV file or a workbook.
///
/// Under a header such as `name`, or `first name` and `last name`, only those columns are read, and
/// lines above it are skipped. Gives the names, with a note for each line that was skipped and one
/// on what was taken from a table.
pub fn read_names(path: &Path) -> Result<(Vec<String>, Vec<String>), InputError> {
    names_in(&path.display().to_string(), &read_bytes(path)?)
}

/// Reads the names as `read_names` does, from the bytes of a file. The file's name tells its kind.
pub(crate) fn names_in(file: &str, bytes: &[u8]) -> Result<(Vec<String>, Vec<String>), InputError> {
    let mut notes = Vec::new();
    let rows = rows_in(file, bytes, &mut notes)?;
    let (above, data) = rows.split_at(header_place(&rows).map_or(0, |index| index + 1));
    let title_note = |row: &Row| format!("{file}:{}: taken as a title or header", row.line);
    notes.extend(above.iter().map(title_note));

    let columns = name_columns(above.last(), data);
    let mut names = Vec::new();
    for row in data {
        let name = name_in(row, &columns).map_err(|error| error.on_line(row.line).in_file(file))?;
        // Such as a rule, or the fence of a list that was pasted from Markdown.
        let is_only_marks =
            !is_blank(&name) && (name.starts_with("```") || !name.contains(char::is_alphanumeric));
        if is_only_marks || word_list!(message!("read-not-a-student")).has(&name) {
            notes.push(format!(
                "{file}:{}: “{name}” is taken for no student",
                row.line
            ));
        } else if !is_blank(&name) {
            names.push(name);
        }
    }
    if names.is_empty() {
        return Err(Fault::everywhere(message!("error-no-names"))
            .unplaced()
            .in_file(file));
    }
    if rows.iter().any(|row| row.cells.len() > 1) {
        notes.push(format!(
            "{file}: {}",
            summary(&names, above.last(), &columns)
        ));
    }
    Ok((names, notes))
}

/// The rows that are no comments. Of a workbook, they are those of the first sheet that has a
/// header for names, or else of its first sheet.
fn rows_in(file: &str, bytes: &[u8], notes: &mut Vec<String>) -> Result<Vec<Row>, InputError> {
    let text = || decode(bytes).map_err(|error| error.in_file(file));
    let mut sheets: Vec<Vec<Row>> = match FileKind::of(Path::new(file)) {
        Some(FileKind::Workbook) => {
            let tables =
                workbook::sheets(file, bytes, notes).map_err(|error| error.in_file(file))?;
            tables.into_iter().map(|table| table.rows).collect()
        }
        Some(FileKind::Delimited) => vec![delimited::split(file, &text()?)?.rows],
        _ => {
            let row = |(text, line)| Row {
                line,
                cells: vec![Cell::text(text)],
            };
            vec![text()?.lines().zip(1..).map(row).collect()]
        }
    };
    let is_no_comment =
        |cell: &Cell| !cell.text.trim_start().starts_with('#') || is_hash_label(&cell.text);
    for rows in &mut sheets {
        rows.retain(|row| {
            has_header(row)
                || row
                    .filled()
                    .next()
                    .is_some_and(|(_, first)| is_no_comment(first))
        });
    }
    let place = sheets
        .iter()
        .position(|rows| header_place(rows).is_some())
        .unwrap_or(0);
    if sheets.len() > 1 {
        notes.push(format!(
            "{file}: only sheet {} of {} is read",
            place + 1,
            sheets.len()
        ));
    }
    Ok(sheets.into_iter().nth(place).unwrap_or_default())
}

/// The columns that hold the parts of a name, in the order in which those are said. Without a
/// header, they are all that hold words, or the only one.
fn name_columns(header: Option<&Row>, data: &[Row]) -> Vec<usize> {
    if let Some(header) = header {
        let mut parts: Vec<(NamePart, usize)> = header
            .filled()
            .filter_map(|(column, cell)| Some((part_named(cell)?, column)))
            .collect();
        parts.sort();
        return parts.into_iter().map(|(_, column)| column).collect();
    }
    let is_one_column = data.iter().all(|row| row.cells.len() == 1);
    let cells = data.iter().flat_map(Row::filled);
    let worded = cells.filter(|(_, cell)| is_one_column || cell.text.contains(char::is_alphabetic));
    let columns: BTreeSet<usize> = worded.map(|(column, _)| column).collect();
    columns.into_iter().collect()
}

fn name_in(row: &Row, columns: &[usize]) -> Result<String, InputError> {
    let mut words = Vec::new();
    for &column in columns {
        if let Some(cell) = row.cell(column) {
            cell.checked()
                .map_err(|error| error.in_column(column + 1))?;
            words.extend(cell.text.split_whitespace());
        }
    }
    Ok(words.join(" "))
}

/// Says what was taken from a table, so that a header or a part of a name that was not recognised
/// is seen before the sheets are printed.
fn summary(names: &[String], header: Option<&Row>, columns: &[usize]) -> String {
    let named = |&column: &usize| match header.and_then(|header| header.cell(column)) {
        Some(cell) => format!("“{}”", cell.text.trim()),
        None => (column + 1).to_string(),
    };
    let taken: Vec<String> = columns.iter().map(named).collect();
    let plural = |count: usize| if count == 1 { "" } else { "s" };
    format!(
        "{} name{} taken from the column{} {}; the first is “{}”",
        names.len(),
        plural(names.len()),
        plural(taken.len()),
        taken.join(" and "),
        names[0]
    )
}
