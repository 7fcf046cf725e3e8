//! Test one number by division. It is a root about half of the time.

use super::boxes::{Boxes, Entry, Expected};
use super::description::{
    Answer, Description, Room, Shared, Working, by_method, named_polynomials, polynomial,
};
use super::division_rows::RowSource;
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Task, TestedNumber, Trace, Verdict};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

/// With a longer number, the row would not fit the line.
const MOST_BITS: usize = 16;

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let source = RowSource::new(setting)?;
    if let [first, later @ ..] = setting.chosen {
        let number = first
            .to_rational()
            .filter(|number| **number != 0 && number.bits() < MOST_BITS && later.is_empty());
        let row = source.row(number.ok_or_else(|| {
            Error::request(
                "a division can test one small rational number other than 0",
                "give one such number, as in at = 2",
            )
        })?);
        return Ok(source.trace.with_task(Task::test(row)));
    }
    let draw = &mut setting.draw;
    let numbers = if source.roots.is_empty() || draw.below(2) == 0 {
        &source.others
    } else {
        &source.roots
    };
    let row = source.row(&numbers[draw.below(numbers.len())]);
    Ok(source.trace.with_task(Task::test(row)))
}

pub(super) fn describe<'a>(
    trace: &'a Trace,
    TestedNumber { row }: TestedNumber<'a>,
) -> Description<'a> {
    let number = &row.candidate;
    let verdict = message!(
        "task-test.answer",
        number = number,
        root = row.verdict == Verdict::Root
    );
    let options = vec![
        message!("quiz-verdict", root = true),
        message!("quiz-verdict", root = false),
    ];
    let choice = Expected::Choice {
        options,
        right: usize::from(row.verdict != Verdict::Root),
    };
    Description {
        question: message!(
            "task-test",
            polynomial = polynomial(trace),
            number = number,
            method = by_method(trace)
        ),
        shared: Shared::new(
            message!("all-test", method = by_method(trace)),
            math!(
                "@, ~ @ = @",
                named_polynomials(trace),
                trace.variable,
                number
            ),
        ),
        room: Room {
            rows: if trace.solve_options().long_division {
                0
            } else {
                2
            },
            lines: 2,
        },
        working: Working::Row(row),
        answer: Answer::Lines(vec![verdict]),
        boxes: vec![Boxes::new(
            message!("quiz-decision"),
            [Entry::new(Formula::from(number), choice)],
        )],
    }
}
