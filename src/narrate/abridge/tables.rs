//! Leaves out the middle of a table that is too large to read, but keeps what it found.

use crate::document::{COLUMN_GAP, Cell, Mark, Part, Row};

const MOST_ROWS: usize = 70;
/// The most that a table may take before columns are left out, in em × lines: about five pages.
const MOST_AREA: f64 = 9_000.0;
/// However tall or flat a table is, the width that it may keep lies in this range, in em.
const KEPT_WIDTHS: std::ops::Range<f64> = 130.0..400.0;
/// A wider cell counts as this wide, in em, and as taking more lines.
const COUNTED_CELL_WIDTH: f64 = 15.0;
const MOST_COUNTED_CELL_LINES: f64 = 5.0;
/// When more columns have a failed entry, failing is the rule and such a column is no longer news.
const MOST_FAILED_COLUMNS_KEPT: usize = 4;
const ALWAYS_KEPT_AT_EACH_END: usize = 3;

/// Leaves out the middle rows of a long table, but keeps those with a cell marked as found while
/// there is room. Gives the number left out.
pub(crate) fn elide_rows(table: &mut Part) -> usize {
    let has_find = |row: &Row| row.cells.iter().any(|cell| cell.mark == Mark::Found);
    let matters: Vec<bool> = table.rows.iter().map(has_find).collect();
    let kept = kept_entries(&vec![1.0; table.rows.len()], &matters, MOST_ROWS as f64);
    let mut dots = Row::dots();
    dots.cells.resize(table.columns.len(), Cell::default());
    thin(&mut table.rows, &kept, &dots);
    kept.iter().filter(|&&kept| !kept).count()
}

/// Leaves out the middle columns of a wide table, and gives their number. While there is room it
/// keeps those with a cell marked as found, and those with a failed cell if few fail.
pub(crate) fn elide_columns(table: &mut Part) -> usize {
    let count = table.columns.len();
    let has = |index, mark| table.column(index).any(|cell| cell.mark == mark);
    let failed_columns = (0..count).filter(|&index| has(index, Mark::Failed)).count();
    let few_fail = failed_columns <= MOST_FAILED_COLUMNS_KEPT;
    let matters: Vec<bool> = (0..count)
        .map(|index| has(index, Mark::Found) || few_fail && has(index, Mark::Failed))
        .collect();
    let widths: Vec<f64> = table
        .natural_widths()
        .iter()
        .map(|width| width.min(COUNTED_CELL_WIDTH) + COLUMN_GAP)
        .collect();
    let allowance =
        (MOST_AREA / lines_in_a_column(table)).clamp(KEPT_WIDTHS.start, KEPT_WIDTHS.end);
    let kept = kept_entries(&widths, &matters, allowance);

    let rows = table.rows.iter_mut().map(|row| &mut row.cells);
    for cells in rows.chain([&mut table.header]) {
        let loses_entry = cells
            .iter()
            .zip(&kept)
            .any(|(cell, kept)| !kept && !cell.is_empty());
        let filler = if loses_entry {
            Cell::dots()
        } else {
            Cell::default()
        };
        thin(cells, &kept, &filler);
    }
    let column_of_dots = table.columns[count / 2];
    thin(&mut table.columns, &kept, &column_of_dots);
    kept.iter().filter(|&&kept| !kept).count()
}

/// About how many lines of text a column takes, on average.
fn lines_in_a_column(table: &Part) -> f64 {
    let cells = table.rows.iter().flat_map(|row| &row.cells);
    let lines: f64 = cells
        .filter(|cell| !cell.is_empty())
        .map(|cell| (cell.width() / COUNTED_CELL_WIDTH).clamp(1.0, MOST_COUNTED_CELL_LINES))
        .sum();
    lines / table.columns.len() as f64
}

/// Which entries to keep within `allowance`: the two ends, then the entries that matter, and then
/// more from both ends while half of the allowance is free.
fn kept_entries(sizes: &[f64], matters: &[bool], allowance: f64) -> Vec<bool> {
    let count = sizes.len();
    if sizes.iter().sum::<f64>() <= allowance {
        return vec![true; count];
    }
    let inwards = |step: usize| {
        if step.is_multiple_of(2) {
            step / 2
        } else {
            count - 1 - step / 2
        }
    };
    let from_both_ends = || (0..count).map(inwards);
    let mut kept = vec![false; count];
    let mut used = 0.0;
    let mut keep = |index: usize, limit: f64| {
        if used < limit && !kept[index] {
            kept[index] = true;
            used += sizes[index];
        }
    };
    for index in from_both_ends().take(2 * ALWAYS_KEPT_AT_EACH_END) {
        keep(index, f64::INFINITY);
    }
    for index in from_both_ends().filter(|&index| matters[index]) {
        keep(index, allowance);
    }
    for index in from_both_ends() {
        keep(index, 0.5 * allowance);
    }
    kept
}

/// Puts one `filler` for each run of entries that are not kept.
fn thin<T: Clone>(entries: &mut Vec<T>, kept: &[bool], filler: &T) {
    for (index, entry) in std::mem::take(entries).into_iter().enumerate() {
        if kept[index] {
            entries.push(entry);
        } else if kept[index - 1] {
            entries.push(filler.clone());
        }
    }
}
