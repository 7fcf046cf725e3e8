//! Fits a table to the line: wide cells wrap, and then the columns are split into groups.

use super::breaks::allow_breaks;
use crate::document::{Cell, Column, Part, Row};

/// In a narrow column, a long part is set in runs of about this many lines.
const LINES_IN_A_RUN: usize = 12;
/// The share of a wrapped cell that one unbroken piece may take. Bold type needs the rest.
const SHARE_OF_CELL: f64 = 0.85;
/// A row of more lines gets a rule above it, or the eye would lose it.
const MOST_UNRULED_LINES: usize = 3;

/// The whole table as parts of at most `line` em. No cell has an unbreakable piece wider than
/// `unit`. A part of more than `most_unbroken` lines may go on over pages.
pub(super) fn split(whole: &Part, line: f64, unit: f64, most_unbroken: usize) -> Vec<Part> {
    let natural = whole.natural_widths();
    let layout = Layout {
        wrap_at: wrapping_width(&natural, whole.gap(), line, unit),
        key_columns: usize::from(whole.keyed && natural.len() > 1),
        natural,
        whole,
        unit,
        most_unbroken,
    };
    let groups = layout.even_groups(line);
    groups
        .iter()
        .map(|group| layout.part(group, groups.len() > 1))
        .filter(|part| !part.rows.is_empty())
        .collect()
}

/// The greatest width of a column at which the table fits the line, but no less than a cell needs.
fn wrapping_width(natural: &[f64], gap: f64, line: f64, unit: f64) -> f64 {
    let total = |most: f64| {
        natural
            .iter()
            .map(|width| width.min(most) + gap)
            .sum::<f64>()
    };
    let mut most = line;
    while most > unit + 1.0 && total(most) > line {
        most -= 0.5;
    }
    most
}

struct Layout<'a> {
    whole: &'a Part,
    natural: Vec<f64>,
    /// The width in em beyond which a column wraps its cells.
    wrap_at: f64,
    /// A narrower formula is never broken.
    unit: f64,
    /// How many columns at the left name the rows, and so stand in every group.
    key_columns: usize,
    most_unbroken: usize,
}

impl Layout<'_> {
    fn width_of<'a>(&self, columns: impl IntoIterator<Item = &'a usize>) -> f64 {
        let width = |&index: &usize| self.natural[index].min(self.wrap_at) + self.whole.gap();
        columns.into_iter().map(width).sum()
    }

    /// Deals the columns into groups that fit the line, filling each before it starts the next.
    fn groups_within(&self, line: f64) -> Vec<Vec<usize>> {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for index in self.key_columns..self.natural.len() {
            match groups.last_mut() {
                Some(group) if self.width_of(group.iter().chain([&index])) <= line => {
                    group.push(index)
                }
                _ => groups.push((0..self.key_columns).chain([index]).collect()),
            }
        }
        groups
    }

    /// As few groups as the line allows, made even by shortening the line while they stay as few.
    fn even_groups(&self, line: f64) -> Vec<Vec<usize>> {
        let mut groups = self.groups_within(line);
        let mut shorter = line - 1.0;
        while groups.len() > 1 && shorter > 0.0 {
            let tighter = self.groups_within(shorter);
            if tighter.len() != groups.len() {
                break;
            }
            groups = tighter;
            shorter -= 1.0;
        }
        groups
    }

    /// The cell with places to break, if its column wraps.
    fn breakable(&self, mut cell: Cell, column: usize) -> Cell {
        if self.natural[column] > self.wrap_at {
            for formula in cell.text.formulas_mut() {
                allow_breaks(formula, self.unit, SHARE_OF_CELL * self.wrap_at);
            }
        }
        cell
    }

    /// About how many lines a row takes. A wrapped line is never quite full.
    fn height(&self, cells: &[Cell]) -> usize {
        let lines = |cell: &Cell| match cell.width() {
            width if width > self.wrap_at => (1.2 * width / self.wrap_at).ceil() as usize,
            _ => 1,
        };
        cells.iter().map(lines).max().unwrap_or(0)
    }

    /// Whether the cells hold nothing but the row's name and dots.
    fn says_nothing(&self, cells: &[Cell]) -> bool {
        let dots = Cell::dots();
        cells[self.key_columns..]
            .iter()
            .all(|cell| cell.is_empty() || cell.text == dots.text)
    }

    /// The part of the table that has the columns in `group`. It also rules off tall rows, and
    /// marks where a long part may be cut.
    fn part(&self, group: &[usize], is_one_of_several: bool) -> Part {
        let pick = |cells: &[Cell]| -> Vec<Cell> {
            let cell = |&index: &usize| Some(self.breakable(cells.get(index)?.clone(), index));
            group.iter().filter_map(cell).collect()
        };
        let has_header = !self.whole.header.is_empty();
        let mut rows = Vec::new();
        let mut lines = 0;
        let mut lines_in_run = 0;
        for row in &self.whole.rows {
            let cells = pick(&row.cells);
            // A row whose entries are all in other groups is left out; a row of dots is not.
            let marks_a_gap = lines > 0 && self.says_nothing(&row.cells);
            if is_one_of_several && self.says_nothing(&cells) && !marks_a_gap {
                continue;
            }
            let height = self.height(&cells);
            let starts_run = lines_in_run > 0 && lines_in_run + height > LINES_IN_A_RUN;
            if starts_run {
                lines_in_run = 0;
            }
            lines_in_run += height;
            lines += height;
            let wants_rule = row.divided || has_header && height > MOST_UNRULED_LINES;
            rows.push(Row {
                cells,
                divided: wants_rule && !rows.is_empty(),
                starts_run,
            });
        }
        let column = |&index: &usize| Column {
            align: self.whole.columns[index].align,
            wrap: (self.natural[index] > self.wrap_at).then_some(self.wrap_at),
            width: self.natural[index].min(self.wrap_at),
        };
        Part {
            columns: group.iter().map(column).collect(),
            header: pick(&self.whole.header),
            rows,
            keyed: self.whole.keyed,
            tight: self.whole.tight,
            width: self.width_of(group),
            long: lines > self.most_unbroken,
        }
    }
}
