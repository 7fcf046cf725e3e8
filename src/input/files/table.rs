//! Rows of cells to problems: a column of polynomials, or one coefficient a column.

use super::ProblemSet;
use super::cells::{Cell, Row};
use super::columns::Role;
use crate::algebra::{MAX_DEGREE, RatPoly};
use crate::input::error::Fault;
use crate::input::lines::folded;
use crate::input::lines::parse_labelled;
use crate::input::problem::into_problem;
use crate::input::{InputError, Problem, parse_operand, within_limits};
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
    /// With `powers`, a header names each column's power and an empty cell is 0.
    Coefficients {
        powers: Vec<(usize, usize)>,
        label: Option<usize>,
        notes: Vec<usize>,
    },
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
            None if numeric >= 2 => return coefficient_layout(header, sample, &used),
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
            Layout::Coefficients {
                powers,
                label,
                notes,
            } => (coefficients_in(row, powers, *label, notes)?, label),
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

/// Whether the column goes up by one from row to row.
fn counts_up(rows: &[Row], column: usize) -> bool {
    let numbers: Option<Vec<u32>> = rows
        .iter()
        .map(|row| row.cell(column)?.text.trim().parse().ok())
        .collect();
    numbers.is_some_and(|numbers| {
        numbers
            .windows(2)
            .all(|pair| pair[0].checked_add(1) == Some(pair[1]))
    })
}

fn coefficient_layout(
    header: Option<&Row>,
    sample: &[Row],
    used: &[usize],
) -> Result<Layout, InputError> {
    let has_numbers = |column| {
        2 * sample
            .iter()
            .filter(|row| row.cell(column).is_some_and(Cell::is_number))
            .count()
            >= sample
                .iter()
                .filter(|row| row.cell(column).is_some())
                .count()
    };
    let named_label = header
        .and_then(|header| {
            header
                .roles()
                .into_iter()
                .find(|(_, role)| *role == Role::Label)
        })
        .map(|(column, _)| column);
    let mut label = named_label.or([used[0], used[used.len() - 1]]
        .into_iter()
        .find(|&column| !has_numbers(column)));
    let Some(header) = header else {
        if label.is_none() && sample.len() >= 3 && counts_up(sample, used[0]) {
            return Err(Fault::everywhere(message!("error-numbered-rows"))
                .unplaced()
                .in_column(used[0] + 1));
        }
        return Ok(Layout::Coefficients {
            powers: Vec::new(),
            label,
            notes: Vec::new(),
        });
    };
    let (mut powers, mut by_place, mut notes) = (Vec::new(), Vec::new(), Vec::new());
    for (column, role) in header.roles() {
        match role {
            Role::Label | Role::PolynomialOrLabel if label.is_none_or(|label| label == column) => {
                label = Some(column)
            }
            _ if label == Some(column) => {}
            Role::Unknown | Role::Label
                if sample
                    .iter()
                    .all(|row| !row.cell(column).is_some_and(Cell::is_number)) =>
            {
                notes.push(column)
            }
            Role::Power(power) if powers.iter().all(|&(_, other)| other != power) => {
                powers.push((column, power))
            }
            Role::Coefficient => by_place.push(column),
            _ => {
                return Err(Fault::everywhere(message!("error-unknown-column"))
                    .in_text(&header.cells[column].text)
                    .in_column(column + 1));
            }
        }
    }
    // A header such as c1, c2, c3 may count the columns instead of naming powers.
    let doubtful = if by_place.is_empty() {
        powers.iter().all(|&(_, power)| power != 0)
    } else {
        !powers.is_empty()
    };
    if doubtful {
        return Err(
            Fault::everywhere(message!("error-unknown-column")).in_text(&header.joined(" | "))
        );
    }
    if powers.is_empty() {
        powers = by_place.into_iter().rev().zip(0..=MAX_DEGREE).collect();
    }
    Ok(Layout::Coefficients {
        powers,
        label,
        notes,
    })
}

fn coefficients_in(
    row: &Row,
    powers: &[(usize, usize)],
    label: Option<usize>,
    notes: &[usize],
) -> Result<Problem, InputError> {
    let filled: Vec<(usize, &Cell)> = row
        .filled()
        .filter(|(column, _)| Some(*column) != label && !notes.contains(column))
        .collect();
    let whole_row = |fault: Fault| fault.in_text(&row.joined(" | "));
    if label
        .and_then(|column| row.cell(column))
        .is_some_and(|cell| {
            ["total", "totals", "totais", "totales"].contains(&folded(&cell.text).as_str())
        })
    {
        return Err(whole_row(Fault::everywhere(message!("error-stray-text"))));
    }
    if filled.len() > MAX_DEGREE + 1 {
        return Err(whole_row(Fault::everywhere(message!(
            "error-degree-limit",
            limit = MAX_DEGREE
        ))));
    }
    let mut polynomial = RatPoly::of(&[]);
    for (place, &(column, cell)) in filled.iter().enumerate() {
        let power = if powers.is_empty() {
            if column != filled[0].0 + place {
                return Err(
                    whole_row(Fault::everywhere(message!("error-missing-coefficient")))
                        .in_column(filled[0].0 + place + 1),
                );
            }
            filled.len() - 1 - place
        } else {
            let named = powers.iter().find(|(named, _)| *named == column);
            named
                .ok_or_else(|| {
                    Fault::everywhere(message!("error-unknown-column"))
                        .in_text(&cell.text)
                        .in_column(column + 1)
                })?
                .1
        };
        polynomial += &RatPoly::monomial(
            cell.number().map_err(|error| error.in_column(column + 1))?,
            power,
        );
    }
    // A short row under a full header: its numbers may have been meant for the lower powers.
    if let Some(&(constant, _)) = powers
        .iter()
        .find(|(column, power)| *power == 0 && row.cell(*column).is_none())
    {
        return Err(
            whole_row(Fault::everywhere(message!("error-missing-coefficient")))
                .in_column(constant + 1),
        );
    }
    within_limits(polynomial)
        .and_then(|polynomial| into_problem(None, polynomial))
        .map_err(whole_row)
}
