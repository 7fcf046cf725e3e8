//! Fill the blank cells of a division table.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, QuestionTable, Room, Shared, Working, by_method, named_polynomials,
    polynomial,
};
use super::division_rows::worked_rows;
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::algebra::Rational;
use crate::document::{Argument, Formula};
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

pub(super) fn describe<'a>(
    trace: &'a Trace,
    BlankCells { rows, blanks }: BlankCells<'a>,
) -> Description<'a> {
    let values: Vec<Rational> = blanks.iter().map(|cell| cell.value.clone()).collect();
    let is_long = trace.solve_options().long_division;
    let list = Argument::List(values.iter().map(Formula::from).collect());
    let listed = if is_long {
        message!("task-complete-long.answer", values = list)
    } else {
        message!("task-complete.answer", values = list)
    };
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
        answer: Answer::Lines(vec![listed]),
        boxes: vec![Boxes {
            in_table: true,
            ..Boxes::new(
                message!("quiz-cells"),
                values
                    .iter()
                    .map(|value| Entry::number(Formula::default(), value)),
            )
        }],
    }
}
