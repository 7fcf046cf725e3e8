//! Find the one wrong cell of a division table. It has the wrong sign, or is off by a little.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, QuestionTable, Room, Shared, Working, by_method, named_polynomials,
    polynomial,
};
use super::division_rows::RowSource;
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::resources::message::message;
use crate::trace::{Task, Trace, WrongCell};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let source = RowSource::new(setting)?;
    let draw = &mut setting.draw;
    let rows = source.draw_rows(draw);
    let row = draw.below(rows.len());
    let cells = &rows[row].cells;
    // Not the first or the last cell, if there is another: a glance would catch those.
    let place = if cells.len() > 2 {
        1 + draw.below(cells.len() - 2)
    } else {
        draw.below(cells.len())
    };
    let right = &cells[place];
    let shown = if draw.below(2) == 0 && *right != 0 {
        -right
    } else {
        right + draw.small(3)
    };
    Ok(source
        .trace
        .with_task(Task::mistake(rows, [row, place], shown)))
}

pub(super) fn describe<'a>(
    trace: &'a Trace,
    WrongCell { rows, cell, shown }: WrongCell<'a>,
) -> Description<'a> {
    let is_long = trace.solve_options().long_division;
    let correction = if is_long {
        message!(
            "task-mistake-long.answer",
            place = cell.place + 1,
            wrong = shown,
            right = cell.value
        )
    } else {
        message!(
            "task-mistake.answer",
            number = &rows[cell.row].candidate,
            place = cell.place + 1,
            wrong = shown,
            right = cell.value
        )
    };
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
        room: Room::for_checking(trace),
        working: Working::Table(QuestionTable {
            rows,
            asked: vec![cell],
            shown: Some(shown),
        }),
        answer: Answer::Lines(vec![correction]),
        boxes: vec![Boxes::new(
            message!("quiz-mistake"),
            [
                Entry::number(message!("quiz-row"), &rows[cell.row].candidate),
                Entry::count(message!("quiz-place"), cell.place + 1),
                Entry::number(message!("quiz-right-value"), cell.value),
            ],
        )],
    }
}
