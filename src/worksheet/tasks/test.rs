//! Test one number by division.

use super::description::{
    Description, Room, Shared, Working, by_method, named_polynomials, polynomial,
};
use super::division_rows::worked_rows;
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::algebra::Surd;
use crate::document::math;
use crate::resources::message::message;
use crate::trace::operands::{AtNumber, DivisionTable, Given};
use crate::trace::{Question, SolveOptions, Task, TaskKind, TestedNumber, Trace};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "at"],
    reading: Reading::WithNumbers(with_numbers),
    as_part: AsPart::Short,
};

/// The number to test has fewer bits than this. With a longer one, the row would not fit the line.
const MOST_BITS: usize = 16;

/// The question that a sheet file asks with the key `at`.
fn with_numbers(given: Given, numbers: Vec<Surd>) -> Result<Question, Error> {
    let only = numbers.first().filter(|_| numbers.len() == 1);
    match only.and_then(Surd::to_rational).cloned() {
        Some(at) if at != 0 && at.bits() < MOST_BITS => Ok(Question::Test(AtNumber { given, at })),
        _ => Err(Error::request(
            "a division can test one small rational number other than 0",
            "give one such number, as in at = 2",
        )),
    }
}

pub(super) fn work(asked: &AtNumber, class: &SolveOptions) -> Result<Trace, Error> {
    let table = DivisionTable {
        given: asked.given.clone(),
        numbers: vec![asked.at.clone()],
    };
    let (trace, mut rows) = worked_rows(TaskKind::Test, &table, class)?;
    Ok(trace.with_task(Task::test(rows.remove(0))))
}

/// Asks whether the number is a root, to be decided by the class's method of division. The key
/// shows that one division.
pub(super) fn describe<'a>(
    trace: &'a Trace,
    TestedNumber { row }: TestedNumber<'a>,
) -> Description<'a> {
    let number = &row.candidate;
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
        as_part: Some(message!(
            "part-test",
            method = by_method(trace),
            number = number
        )),
        room: Room {
            rows: if trace.solve_options().long_division {
                0
            } else {
                2
            },
            lines: 2,
        },
        working: Working::Row(row),
        label: None,
    }
}
