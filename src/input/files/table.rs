//! Rows of cells to problems: a column of polynomials, or one coefficient a column.

use super::ProblemSet;
use super::cells::{Cell, Row};
use super::coefficients::{CoefficientColumns, coefficient_layout, coefficients_in, counts_up};
use super::columns::Role;
use crate::input::error::Fault;
use crate::input::lines::parse_labelled;
use crate::input::{InputError, Problem, parse_operand};
use crate::resources::message::message;

/// How many rows are looked at to tell what the columns hold.
const SAMPLE: usize = 50;

pub(super) struct Table {
    pub(super) name: String,
    pub(super) rows: Vec<Row>,
    /// Then an unquoted decimal comma has cut a cell in two.
    pub(super) split_at_commas: bool,
}

enum Layout {
    Polynomials {
        column: usize,
        label: Option<usize>,
        width: Option<usize>,
    },
    Coefficients(CoefficientColumns),
}

impl Table {
    pub(super) fn read_into(mut self, set: &mut ProblemSet) {
        let mut rows = std::mem::take(&mut self.rows);
        rows.retain(|row| {
            row.filled().next().is_some_and(|(_, first)| {
                !first.text.trim_start().starts_with('#')
                    || first.spoilt.is_some()
                    || first.text.trim().len() == 1
                    || row.filled().any(|(_, cell)| cell.is_polynomial())
            })
        });
        let mut header = None;
        let mut skipped = 0;
        while let Some(row) = rows.get(skipped) {
            if row.is_header(rows.get(skipped + 1)) {
                header = Some(row);
            } else if header.is_some_and(|header: &Row| header.filled().count() > 1)
                || !row.is_title()
            {
                break;
            }
            set.note_title(&self.name, row.line, &row.joined(" | "));
            skipped += 1;
        }
        let data = &rows[skipped..];
        if data.is_empty() || !set.has_room_for(data.len()) {
            return;
        }
        // A line of unknown words over as many columns still tells where the cells end.
        let header = header.or(rows[..skipped]
            .last()
            .filter(|row| row.filled().count() > 1 && row.cells.len() == data[0].cells.len()));
        match self.layout(header, &data[..data.len().min(SAMPLE)]) {
            Ok(layout) => {
                for row in data {
                    let problem = self.problem(row, &layout);
                    set.push(problem.map_err(|error| error.on_line(row.line).in_file(&self.name)));
                }
            }
            Err(error) => set.errors.push(
                error
                    .on_line(header.unwrap_or(&data[0]).line)
                    .in_file(&self.name),
            ),
        }
    }

    fn layout(&self, header: Option<&Row>, sample: &[Row]) -> Result<Layout, InputError> {
        let roles = header.map(Row::roles).unwrap_or_default();
        let named = |wanted| {
            roles
                .iter()
                .find(|(_, role)| *role == wanted)
                .map(|(column, _)| *column)
        };
        let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let count = |column, test: fn(&Cell) -> bool| {
            sample
                .iter()
                .filter(|row| row.cell(column).is_some_and(test))
                .count()
        };
        let used: Vec<usize> = (0..width)
            .filter(|&column| count(column, |_| true) > 0)
            .collect();
        let scores: Vec<usize> = (0..width)
            .map(|column| {
                if Some(column) == named(Role::Label) {
                    0
                } else {
                    count(column, Cell::is_polynomial)
                }
            })
            .collect();
        let best = scores.iter().copied().max().unwrap_or(0);
        let leading: Vec<usize> = (0..width)
            .filter(|&column| scores[column] == best)
            .collect();
        let numeric = used
            .iter()
            .filter(|&&column| count(column, Cell::is_number) > best)
            .count();
        let column = match named(Role::Polynomial)
            .or(named(Role::PolynomialOrLabel)
                .filter(|column| best > 0 && leading.contains(column)))
        {
            Some(column) => column,
            None if numeric >= 2 => {
                return coefficient_layout(header, sample, &used).map(Layout::Coefficients);
            }
            None if best > 0 && leading.len() > 1 && !self.split_at_commas => {
                return Err(Fault::everywhere(message!("error-which-column")).unplaced());
            }
            None if best > 0 => leading[0],
            None => used[used.len() - 1],
        };
        let unnamed = || {
            used.iter()
                .copied()
                .find(|&other| other < column || header.is_none() && other != column)
        };
        let label = named(Role::Label)
            .or(named(Role::PolynomialOrLabel).filter(|&other| other != column))
            .or_else(unnamed);
        let numbered = || {
            (label.is_some_and(|label| counts_up(sample, label)) && sample.len() > 1)
                .then(|| sample[0].cells.len())
        };
        Ok(Layout::Polynomials {
            column,
            label,
            width: header.map(|row| row.cells.len()).or_else(numbered),
        })
    }

    fn problem(&self, row: &Row, layout: &Layout) -> Result<Problem, InputError> {
        let (problem, label) = match layout {
            Layout::Polynomials {
                column,
                label,
                width,
            } => (self.polynomial_in(row, *column, *width)?, label),
            Layout::Coefficients(columns) => (coefficients_in(row, columns)?, &columns.label),
        };
        let label = label
            .and_then(|column| row.cell(column))
            .map(|cell| cell.text.trim().to_owned());
        Ok(Problem {
            label: label.or(problem.label),
            ..problem
        })
    }

    fn polynomial_in(
        &self,
        row: &Row,
        column: usize,
        width: Option<usize>,
    ) -> Result<Problem, InputError> {
        if self.split_at_commas && width == Some(1) && row.cells.len() > 1 {
            // A single column has no separators: every comma belongs to the problem.
            let line = row.joined(",");
            return parse_labelled(&line).map_err(|(error, offset)| error.shown_in(&line, offset));
        }
        let cut_number = |pair: &[Cell]| {
            pair[0].text.ends_with(char::is_numeric)
                && pair[1].text.starts_with(char::is_numeric)
                && pair.iter().all(|cell| parse_operand(&cell.text).is_ok())
        };
        let overflows = width.is_some_and(|width| row.filled().any(|(column, _)| column >= width));
        let stray_formula = width.is_none()
            && row
                .filled()
                .any(|(other, cell)| other != column && cell.is_polynomial());
        if self.split_at_commas
            && (overflows || width.is_none() && row.cells.windows(2).any(cut_number))
        {
            return Err(Fault::everywhere(message!("error-cut-cell")).in_text(&row.joined(",")));
        }
        if stray_formula {
            return Err(
                Fault::everywhere(message!("error-which-column")).in_text(&row.joined(" | "))
            );
        }
        let cell = row.cell(column).ok_or_else(|| {
            Fault::everywhere(message!("error-empty"))
                .unplaced()
                .in_column(column + 1)
        })?;
        let read = cell.checked().and_then(|text| {
            parse_labelled(text).map_err(|(error, offset)| error.shown_in(text, offset))
        });
        read.map_err(|error| error.in_column(column + 1))
    }
}
