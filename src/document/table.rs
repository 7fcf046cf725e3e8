//! Tables, and how they are fitted to a page: long ones lose their middle, wide ones are split into column groups.

use super::formula::{Atom, Formula};
use super::model::Text;
use crate::algebra::{Integer, Rational};

/// The space between two columns, in em.
const GAP: f64 = 1.0;
const MOST_ROWS: usize = 70;
/// The most that a table may take before columns are left out, in em × lines: about five pages.
const MOST_AREA: f64 = 9_000.0;
const MOST_WIDTH: f64 = 400.0;
/// A part with more lines may go on over pages.
const MOST_UNBROKEN_LINES: usize = 16;
/// In a narrow column, a long part is set in runs of about this many lines.
const LINES_IN_A_RUN: usize = 12;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Mark {
    #[default]
    Plain,
    /// The entry that ends a row or fails a test.
    Failed,
    /// A root, a bound, or a candidate that passes.
    Found,
    /// For the student to fill in.
    Blank,
}

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub(crate) text: Text,
    pub(crate) mark: Mark,
    pub(crate) rule_left: bool,
    pub(crate) rule_above: bool,
}

impl Cell {
    pub(crate) fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    pub(crate) fn marked_if(self, condition: bool, mark: Mark) -> Self {
        if condition { self.marked(mark) } else { self }
    }

    /// Stands for columns that are left out.
    fn dots() -> Self {
        Formula::of(Atom::Symbol('⋯')).into()
    }

    fn width(&self) -> f64 {
        match self.mark {
            Mark::Plain => self.text.width(),
            Mark::Failed => self.text.width() + 0.6,
            Mark::Found => self.text.width() * 1.17,
            Mark::Blank => 2.6,
        }
    }

    fn is_empty(&self) -> bool {
        self.text.0.is_empty() && self.mark == Mark::Plain
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

impl From<Formula> for Cell {
    fn from(formula: Formula) -> Self {
        Text::from(formula).into()
    }
}

impl From<&Rational> for Cell {
    fn from(value: &Rational) -> Self {
        Formula::slashed(value).into()
    }
}

impl From<&Integer> for Cell {
    fn from(value: &Integer) -> Self {
        Formula::from(value).into()
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Formula::from(count).into()
    }
}

/// A list of cells from anything that converts to one.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($crate::document::Cell::from($cell)),*] };
}
pub(crate) use cells;

#[derive(Clone, Default)]
pub(crate) struct Row {
    pub(crate) cells: Vec<Cell>,
    /// A light rule across the table above it.
    pub(crate) divided: bool,
    /// A long table may be cut above it, in a narrow column.
    pub(crate) starts_run: bool,
}

impl Row {
    /// Stands for rows that are left out.
    pub(crate) fn dots() -> Self {
        Self {
            cells: vec![Formula::of(Atom::Symbol('⋮')).into()],
            ..Self::default()
        }
    }
}

#[derive(Default)]
pub(crate) struct Table {
    /// Without a header, the table is an arrangement with only the rules that its cells ask for.
    pub(crate) header: Vec<Cell>,
    pub(crate) rows: Vec<Row>,
    /// `l`, `c` or `r` for each column; the last one repeats, except for any after a `*`, which count from the right.
    pub(crate) alignment: &'static str,
    /// Whether the first column names the rows, so that each column group repeats it.
    pub(crate) keyed: bool,
    /// The rows that were left out before the table was built.
    pub(crate) rows_left_out: usize,
}

pub(crate) struct Column {
    pub(crate) align: char,
    /// In em, if its cells must break into lines.
    pub(crate) wrap: Option<f64>,
}

/// A group of columns that fits the page.
pub(crate) struct Part {
    pub(crate) columns: Vec<Column>,
    pub(crate) header: Vec<Cell>,
    pub(crate) rows: Vec<Row>,
    pub(crate) width: f64,
    pub(crate) long: bool,
}

impl Part {
    /// The widest cell of each column.
    pub(crate) fn widest(&self) -> Vec<Cell> {
        let widest = |index: usize| {
            self.rows
                .iter()
                .map(|row| &row.cells[index])
                .max_by(|left, right| left.width().total_cmp(&right.width()))
        };
        (0..self.columns.len())
            .map(|index| widest(index).cloned().unwrap_or_default())
            .collect()
    }
}

pub(crate) struct FittedTable {
    /// The number, label and words of the caption.
    pub(crate) caption: Option<(usize, String, Text)>,
    pub(crate) parts: Vec<Part>,
    /// For a fragment, whose line may be half as wide: the parts for that case, if they differ.
    pub(crate) narrow_parts: Vec<Part>,
}

impl Table {
    pub(crate) fn new(alignment: &'static str, header: Vec<Cell>) -> Self {
        Self {
            keyed: !header.is_empty(),
            header,
            alignment,
            ..Self::default()
        }
    }

    pub(crate) fn row(&mut self, cells: Vec<Cell>) -> &mut Row {
        self.rows.push(Row {
            cells,
            ..Row::default()
        });
        let last = self.rows.len() - 1;
        &mut self.rows[last]
    }

    pub(crate) fn with_rows(mut self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        self.rows.extend(rows.into_iter().map(|cells| Row {
            cells,
            ..Row::default()
        }));
        self
    }

    /// With a bar after the first column, as in a division scheme.
    pub(crate) fn barred(mut self) -> Self {
        let count = self.column_count();
        for cells in self
            .rows
            .iter_mut()
            .map(|row| &mut row.cells)
            .chain([&mut self.header])
        {
            cells.resize(count, Cell::default());
            cells
                .iter_mut()
                .skip(1)
                .take(1)
                .for_each(|cell| cell.rule_left = true);
        }
        self
    }

    fn column_count(&self) -> usize {
        self.rows
            .iter()
            .map(|row| row.cells.len())
            .chain([self.header.len()])
            .max()
            .unwrap_or(0)
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &Cell> {
        self.header
            .get(index)
            .into_iter()
            .chain(self.rows.iter().filter_map(move |row| row.cells.get(index)))
    }

    fn natural_widths(&self) -> Vec<f64> {
        (0..self.column_count())
            .map(|index| self.column(index).map(Cell::width).fold(0.0, f64::max))
            .collect()
    }

    pub(crate) fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        self.header
            .iter_mut()
            .chain(self.rows.iter_mut().flat_map(|row| &mut row.cells))
    }

    /// Keeps the first and last rows and those with a find. Gives the number left out.
    pub(crate) fn elide_rows(&mut self) -> usize {
        let has_find: Vec<bool> = self
            .rows
            .iter()
            .map(|row| row.cells.iter().any(|cell| cell.mark == Mark::Found))
            .collect();
        let kept = kept_entries(&vec![1.0; self.rows.len()], &has_find, MOST_ROWS as f64);
        thin(&mut self.rows, &kept, &Row::dots());
        self.rows_left_out + kept.iter().filter(|&&kept| !kept).count()
    }

    /// The same for columns, where a failed entry matters too if few fail.
    pub(crate) fn elide_columns(&mut self, unit: f64) -> usize {
        let widths = self.natural_widths();
        let count = widths.len();
        self.rows
            .iter_mut()
            .for_each(|row| row.cells.resize(count, Cell::default()));
        let has = |index, mark| self.column(index).any(|cell| cell.mark == mark);
        let few_fail = (0..count).filter(|&index| has(index, Mark::Failed)).count() <= 4;
        let matters: Vec<bool> = (0..count)
            .map(|index| has(index, Mark::Found) || few_fail && has(index, Mark::Failed))
            .collect();
        let filled = self
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .filter(|cell| !cell.is_empty());
        let lines = filled
            .map(|cell| (cell.width() / unit).clamp(1.0, 5.0))
            .sum::<f64>()
            / count as f64;
        let kept = kept_entries(
            &widths
                .iter()
                .map(|width| width.min(unit) + GAP)
                .collect::<Vec<_>>(),
            &matters,
            (MOST_AREA / lines).clamp(130.0, MOST_WIDTH),
        );

        for cells in self
            .rows
            .iter_mut()
            .map(|row| &mut row.cells)
            .chain([&mut self.header])
            .filter(|cells| !cells.is_empty())
        {
            cells.resize(count, Cell::default());
            let filler = if cells
                .iter()
                .zip(&kept)
                .any(|(cell, kept)| !kept && !cell.is_empty())
            {
                Cell::dots()
            } else {
                Cell::default()
            };
            thin(cells, &kept, &filler);
        }
        kept.iter().filter(|&&kept| !kept).count()
    }

    /// Splits into parts of at most `capacity` em. No cell has an unbreakable piece wider than `unit`.
    pub(crate) fn parts(&self, capacity: f64, unit: f64) -> Vec<Part> {
        let natural = self.natural_widths();
        let total = |most: f64| {
            natural
                .iter()
                .map(|width| width.min(most) + GAP)
                .sum::<f64>()
        };
        let narrowest = unit + 1.0;
        let most = (0..)
            .map(|step| capacity - 0.5 * f64::from(step))
            .find(|&most| most <= narrowest || total(most) <= capacity)
            .unwrap_or(narrowest);
        let widths: Vec<f64> = natural.iter().map(|width| width.min(most) + GAP).collect();
        let key = usize::from(self.keyed && widths.len() > 1);
        let groups_within = |capacity: f64| {
            let mut groups: Vec<Vec<usize>> = Vec::new();
            for index in key..widths.len() {
                match groups.last_mut().filter(|group| {
                    group
                        .iter()
                        .chain([&index])
                        .map(|&member| widths[member])
                        .sum::<f64>()
                        <= capacity
                }) {
                    Some(group) => group.push(index),
                    None => groups.push((0..key).chain([index]).collect()),
                }
            }
            groups
        };
        // The same number of groups, as even as they can be.
        let mut groups = groups_within(capacity);
        let mut tighter = capacity - 1.0;
        while groups.len() > 1 && tighter > 0.0 && groups_within(tighter).len() == groups.len() {
            groups = groups_within(tighter);
            tighter -= 1.0;
        }
        let split = groups.len() > 1;
        let parts = groups
            .iter()
            .map(|group| self.part(group, &natural, most, if split { key } else { group.len() }));
        parts.filter(|part| !part.rows.is_empty()).collect()
    }

    /// The first `named` cells only name a row. A row whose entries are all in other groups is left out.
    fn part(&self, group: &[usize], natural: &[f64], most: f64, named: usize) -> Part {
        let pick = |cells: &[Cell]| {
            group
                .iter()
                .map(|&index| cells.get(index).cloned().unwrap_or_default())
                .collect::<Vec<_>>()
        };
        let height = |cells: &[Cell]| {
            cells
                .iter()
                .map(|cell| {
                    if cell.width() > most {
                        (1.2 * cell.width() / most).ceil() as usize
                    } else {
                        1
                    }
                })
                .max()
                .unwrap_or(0)
        };
        let (mut rows, mut lines, mut run, dots) = (Vec::new(), 0, 0, Cell::dots());
        for row in &self.rows {
            let cells = pick(&row.cells);
            let says_nothing = |cells: &[Cell]| {
                cells
                    .iter()
                    .skip(named)
                    .all(|cell| cell.is_empty() || cell.text == dots.text)
            };
            if named == group.len()
                || !says_nothing(&cells)
                || lines > 0 && says_nothing(&row.cells)
            {
                let starts_run = run > 0 && run + height(&cells) > LINES_IN_A_RUN;
                run = height(&cells) + if starts_run { 0 } else { run };
                lines += height(&cells);
                let divided = !rows.is_empty()
                    && (row.divided || !self.header.is_empty() && height(&cells) > 3);
                rows.push(Row {
                    cells,
                    divided,
                    starts_run,
                });
            }
        }
        let column = |&index: &usize| Column {
            align: self.align(index, natural.len()),
            wrap: (natural[index] > most).then_some(most),
        };
        let header = if self.header.is_empty() {
            Vec::new()
        } else {
            pick(&self.header)
        };
        let width = group
            .iter()
            .map(|&index| natural[index].min(most) + GAP)
            .sum();
        Part {
            columns: group.iter().map(column).collect(),
            header,
            rows,
            width,
            long: lines > MOST_UNBROKEN_LINES,
        }
    }

    fn align(&self, index: usize, count: usize) -> char {
        let (first, last) = self
            .alignment
            .split_once('*')
            .unwrap_or((self.alignment, ""));
        last.chars()
            .rev()
            .nth(count - 1 - index)
            .or(first.chars().nth(index))
            .or(first.chars().last())
            .unwrap_or('r')
    }
}

/// Within `allowance`: the two ends, the entries that matter, then more from both ends.
fn kept_entries(sizes: &[f64], matters: &[bool], allowance: f64) -> Vec<bool> {
    let count = sizes.len();
    if sizes.iter().sum::<f64>() <= allowance {
        return vec![true; count];
    }
    let from_both_ends = || {
        (0..count).map(|step| {
            if step % 2 == 0 {
                step / 2
            } else {
                count - 1 - step / 2
            }
        })
    };
    let (mut kept, mut used) = (vec![false; count], 0.0);
    let stages = [
        (from_both_ends().take(6).collect(), f64::INFINITY),
        (
            from_both_ends().filter(|&index| matters[index]).collect(),
            allowance,
        ),
        (from_both_ends().collect::<Vec<_>>(), 0.5 * allowance),
    ];
    for (wanted, limit) in stages {
        for index in wanted {
            if used < limit && !std::mem::replace(&mut kept[index], true) {
                used += sizes[index];
            }
        }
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
