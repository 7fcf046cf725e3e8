//! Find the one wrong cell of a division table.

use super::description::{
    Description, QuestionTable, Room, Shared, Working, by_method, named_polynomials, polynomial,
};
use super::division_rows::worked_rows;
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::resources::message::message;
use crate::trace::operands::SpoiltTable;
use crate::trace::{SolveOptions, Task, TaskKind, Trace, WrongCell};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

pub(super) fn work(asked: &SpoiltTable, class: &SolveOptions) -> Result<Trace, Error> {
    let (trace, rows) = worked_rows(TaskKind::Mistake, &asked.table, class)?;
    Ok(trace.with_task(Task::mistake(rows, asked.place, asked.shown.clone())))
}

/// Asks for the one wrong cell of the table that the question shows. A class that uses long
/// division gets its own wording.
pub(super) fn describe<'a>(
    trace: &'a Trace,
    WrongCell { rows, cell, shown }: WrongCell<'a>,
) -> Description<'a> {
    let is_long = trace.solve_options().long_division;
    Description {
        question: if is_long {
            message!("task-mistake-long", polynomial = polynomial(trace))
        } else {
            message!(
                "task-mistake",
                polynomial = polynomial(trace),
                method = by_method(trace)
            )
        },
        shared: Shared::new(
            if is_long {
                message!("all-mistake-long")
            } else {
                message!("all-mistake", method = by_method(trace))
            },
            named_polynomials(trace),
        ),
        as_part: None,
        room: Room::for_checking(trace),
        working: Working::Table(QuestionTable {
            rows,
            asked: vec![cell],
            shown: Some(shown),
        }),
        label: None,
    }
}
