//! Conditions on a polynomial, in the words of a question.

use super::boxes::{Boxes, Entry};
use crate::algebra::Ring;
use crate::document::{Accepted, Argument, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::{Condition, Trace};

/// `name` is the polynomial's.
pub(crate) fn condition(condition: &Condition, name: char, variable: char) -> Phrase {
    let written = |polynomial| Formula::polynomial(polynomial, variable);
    let whole = math!("@(@)", name, variable);
    match condition {
        Condition::Value { at, value } => {
            message!("item", item = math!("@(@) = @", name, at, value))
        }
        Condition::Remainder { divisor, remainder } if remainder.is_zero() => message!(
            "condition-factor",
            polynomial = whole,
            divisor = written(divisor)
        ),
        Condition::Remainder { divisor, remainder } => message!(
            "condition-remainder",
            polynomial = whole,
            divisor = written(divisor),
            remainder = written(remainder)
        ),
    }
}

/// What is known of the polynomial, and then each condition.
pub(super) fn with_conditions<'a>(
    known: impl Into<Argument>,
    conditions: impl IntoIterator<Item = &'a Condition>,
    name: char,
    variable: char,
) -> Phrase {
    let joined = |first: Argument, next| {
        message!(
            "condition-and",
            first = first,
            second = condition(next, name, variable)
        )
        .into()
    };
    message!(
        "equals",
        equation = conditions.into_iter().fold(known.into(), joined)
    )
}

/// The value of each letter in each solution, or else how many solutions there are.
pub(super) fn solution_boxes(trace: &Trace) -> Vec<Boxes> {
    let solutions = trace
        .answer
        .as_ref()
        .and_then(|answer| answer.solutions.as_ref());
    let values = solutions.into_iter().flatten().flatten();
    let entries: Vec<Entry> = values
        .map(|(&letter, value)| Entry::new(math!("@ =", letter), super::boxes::written(value)))
        .collect();
    if !entries.is_empty() {
        return vec![Boxes::new(message!("quiz-letters"), entries)];
    }
    let options = ["none", "one", "many"]
        .map(|count| message!("quiz-how-many-fit", count = count))
        .into();
    let right = solutions.map_or(2, Vec::len);
    vec![Boxes::new(
        message!("quiz-solution-count"),
        [Entry::new(
            Formula::default(),
            Accepted::Choice { options, right },
        )],
    )]
}
