//! A table as it is built, row by row, and as it stands in a document.

use super::align::Align;
use super::caption::Caption;
use super::cell::{Cell, Row};

/// The space between two columns, in em.
pub(crate) const COLUMN_GAP: f64 = 1.0;
/// The same in a tight table, whose rows read as formulas.
const TIGHT_GAP: f64 = 0.3;

/// A table that is being built. Its rows may differ in length.
pub(crate) struct Table {
    /// The headings of the columns. A table without them is an arrangement, such as a long
    /// division, and has only the rules that its cells ask for.
    pub(crate) header: Vec<Cell>,
    pub(crate) rows: Vec<Row>,
    /// How many rows were left out before the table was built.
    pub(crate) rows_left_out: usize,
    alignments: &'static [Align],
    last_alignment: Option<Align>,
    keyed: bool,
    tight: bool,
}

impl Table {
    /// A table with no rows yet. The last of the `alignments` also serves the columns after it.
    pub(crate) fn new(alignments: &'static [Align], header: Vec<Cell>) -> Self {
        Self {
            keyed: !header.is_empty(),
            header,
            rows: Vec::new(),
            rows_left_out: 0,
            alignments,
            last_alignment: None,
            tight: false,
        }
    }

    /// Aligns the last column in its own way, however many columns there are.
    pub(crate) fn ending_in(mut self, align: Align) -> Self {
        self.last_alignment = Some(align);
        self
    }

    /// Says that the first column names the rows, as it does in every table with a header.
    pub(crate) fn keyed(mut self) -> Self {
        self.keyed = true;
        self
    }

    /// Sets the columns as close as the terms of a formula.
    pub(crate) fn tight(mut self) -> Self {
        self.tight = true;
        self
    }

    pub(crate) fn row(&mut self, cells: Vec<Cell>) {
        self.rows.push(Row {
            cells,
            ..Row::default()
        });
    }

    /// Adds a row with a light rule above it.
    pub(crate) fn divided_row(&mut self, cells: Vec<Cell>) {
        self.rows.push(Row {
            cells,
            divided: true,
            ..Row::default()
        });
    }

    pub(crate) fn with_rows(mut self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        for cells in rows {
            self.row(cells);
        }
        self
    }

    /// Draws a bar after the first column, as in a division scheme.
    pub(crate) fn barred(mut self) -> Self {
        self.fill_out();
        let rows = self.rows.iter_mut().map(|row| &mut row.cells);
        for cells in rows.chain([&mut self.header]) {
            if let Some(second) = cells.get_mut(1) {
                second.rule_left = true;
            }
        }
        self
    }

    /// Makes every row as long as the longest, and gives that length.
    fn fill_out(&mut self) -> usize {
        let lengths = self.rows.iter().map(|row| row.cells.len());
        let count = lengths.fold(self.header.len(), usize::max);
        for row in &mut self.rows {
            row.cells.resize(count, Cell::default());
        }
        if !self.header.is_empty() {
            self.header.resize(count, Cell::default());
        }
        count
    }

    /// The whole table as one part.
    pub(crate) fn finish(mut self) -> Part {
        let count = self.fill_out();
        let column = |index: usize| {
            let usual = self.alignments[index.min(self.alignments.len() - 1)];
            let align = self
                .last_alignment
                .filter(|_| index + 1 == count)
                .unwrap_or(usual);
            Column {
                align,
                wrap: None,
                width: 0.0,
            }
        };
        Part {
            columns: (0..count).map(column).collect(),
            header: self.header,
            rows: self.rows,
            keyed: self.keyed,
            tight: self.tight,
            width: 0.0,
            long: false,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Column {
    pub(crate) align: Align,
    /// The width in em at which its cells break into lines, if they must.
    pub(crate) wrap: Option<f64>,
    /// Its width in em, without the gap. The fitting pass sets it.
    pub(crate) width: f64,
}

/// A whole table or, after the fitting pass, a group of its columns. Each row has a cell for each
/// column.
#[derive(Clone)]
pub(crate) struct Part {
    pub(crate) columns: Vec<Column>,
    /// The headings of the columns. An arrangement, such as a long division, has none.
    pub(crate) header: Vec<Cell>,
    pub(crate) rows: Vec<Row>,
    /// Whether the first column names the rows, so that each group of columns repeats it.
    pub(crate) keyed: bool,
    pub(crate) tight: bool,
    /// Its width in em. The fitting pass sets it.
    pub(crate) width: f64,
    /// Whether it may go on over pages. The fitting pass sets it.
    pub(crate) long: bool,
}

impl Part {
    /// The space between two columns, in em.
    pub(crate) fn gap(&self) -> f64 {
        if self.tight { TIGHT_GAP } else { COLUMN_GAP }
    }

    /// The cells of one column, from the header down.
    pub(crate) fn column(&self, index: usize) -> impl Iterator<Item = &Cell> {
        let entries = self.rows.iter().map(move |row| &row.cells[index]);
        self.header.get(index).into_iter().chain(entries)
    }

    pub(crate) fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        let entries = self.rows.iter_mut().flat_map(|row| &mut row.cells);
        self.header.iter_mut().chain(entries)
    }

    /// The width of each column if nothing wraps.
    pub(crate) fn natural_widths(&self) -> Vec<f64> {
        (0..self.columns.len())
            .map(|index| self.column(index).map(Cell::width).fold(0.0, f64::max))
            .collect()
    }

    /// The widest cell of each column, below the header.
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

/// A table in a document.
pub(crate) struct PlacedTable {
    pub(crate) caption: Option<Caption>,
    /// The groups of its columns. There is one, until the fitting pass splits it.
    pub(crate) parts: Vec<Part>,
    /// The parts for a narrow line, if they differ. Only a fragment has them, as the document that
    /// it goes into may have lines half as wide.
    pub(crate) narrow_parts: Vec<Part>,
}
