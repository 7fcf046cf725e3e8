//! Conditions on a polynomial, in the words of a question.

use crate::algebra::Ring;
use crate::document::{Argument, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::Condition;

/// One condition in words: a value, a factor or a remainder. `name` is the letter that the
/// polynomial goes by.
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
