//! Fill the blank cells of a division table.

use super::description::{
    Description, QuestionTable, Room, Shared, Working, by_method, named_polynomials, polynomial,
};
use super::division_rows::worked_rows;
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::resources::message::message;
use crate::trace::operands::BlankedTable;
use crate::trace::{BlankCells, SolveOptions, Task, TaskKind, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

pub(super) fn work(asked: &BlankedTable, class: &SolveOptions) -> Result<Trace, Error> {
    let (trace, rows) = worked_rows(TaskKind::Complete, &asked.table, class)?;
    Ok(trace.with_task(Task::complete(rows, asked.blanks.clone())))
}

/// Asks for the blank cells of the table that the question shows. A class that uses long division
/// gets its own wording.
pub(super) fn describe<'a>(
    trace: &'a Trace,
    BlankCells { rows, blanks }: BlankCells<'a>,
) -> Description<'a> {
    let is_long = trace.solve_options().long_division;
    Description {
        question: if is_long {
            message!("task-complete-long", polynomial = polynomial(trace))
        } else {
            message!(
                "task-complete",
                polynomial = polynomial(trace),
                method = by_method(trace)
            )
        },
        shared: Shared::new(
            if is_long {
                message!("all-complete-long")
            } else {
                message!("all-complete", method = by_method(trace))
            },
            named_polynomials(trace),
        ),
        as_part: None,
        room: Room::for_checking(trace),
        working: Working::Table(QuestionTable {
            rows,
            asked: blanks,
            shown: None,
        }),
        label: None,
    }
}
