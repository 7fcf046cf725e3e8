//! Fill the blank cells of a division table. Half of each row is blank.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, QuestionTable, Room, Shared, Working, by_method, named_polynomials,
    polynomial,
};
use super::division_rows::RowSource;
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::Rational;
use crate::document::{Argument, Formula};
use crate::resources::message::message;
use crate::trace::{BlankCells, Task, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let source = RowSource::new(setting)?;
    let rows = source.draw_rows(&mut setting.draw);
    let mut blanks = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let mut filled: Vec<usize> = (0..row.cells.len()).collect();
        for _ in 0..row.cells.len().div_ceil(2) {
            blanks.push([index, filled.remove(setting.draw.below(filled.len()))]);
        }
    }
    blanks.sort_unstable();
    Ok(source.trace.with_task(Task::complete(rows, blanks)))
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
