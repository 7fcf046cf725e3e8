//! CSV and TSV to rows of cells.

use super::cells::{Cell, Row};
use super::table::Table;
use crate::input::InputError;
use crate::input::pattern::pattern;

/// Splits the text into rows of cells, each row with its line in the file. The separator is the one
/// that the first line declares, or else is guessed.
pub(super) fn split(name: &str, text: &str) -> Result<Table, InputError> {
    // Excel's way to declare the separator.
    let declared = text
        .lines()
        .next()
        .and_then(|line| line.trim_matches('"').strip_prefix("sep="))
        .and_then(|rest| rest.bytes().next());
    let delimiter = declared.unwrap_or_else(|| sniff(text));
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    let (mut counted, mut line) = (0, 1);
    for record in reader.records().skip(usize::from(declared.is_some())) {
        let record = record.map_err(InputError::unreadable)?;
        // The reader places a record at the start of any empty lines before it, so those are
        // skipped.
        let byte = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let start = byte
            + text.as_bytes()[byte..]
                .iter()
                .take_while(|&&next| next == b'\n')
                .count();
        line += text.as_bytes()[counted..start]
            .iter()
            .filter(|&&next| next == b'\n')
            .count();
        counted = start;
        rows.push(Row {
            line,
            cells: record.iter().map(Cell::text).collect(),
        });
    }
    Ok(Table {
        split_at_commas: delimiter == b',',
        ..Table::new(name, rows)
    })
}

/// Guesses the separator: the first of tab, semicolon and bar that stands outside quotes on at
/// least half as many lines as the comma does, or else the comma.
fn sniff(text: &str) -> u8 {
    let outside: String = text.split('"').step_by(2).collect::<Vec<_>>().join("q");
    let lines: Vec<&str> = outside
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !pattern!(r"^#(?:$|[^\d;\t|,])").is_match(line))
        .take(200)
        .collect();
    let count = |delimiter: u8| {
        lines
            .iter()
            .filter(|line| line.contains(char::from(delimiter)))
            .count()
    };
    [b'\t', b';', b'|']
        .into_iter()
        .find(|&delimiter| count(delimiter) > 0 && 2 * count(delimiter) >= count(b','))
        .unwrap_or(b',')
}
