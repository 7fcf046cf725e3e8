//! Divide one polynomial by another.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Room, Shared, Working, mark, named_polynomials, polynomial, second,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::math;
use crate::resources::message::message;
use crate::trace::{Division, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second", "scheme"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Division) -> Description<'a> {
    // The boxes of the remainder must not tell its degree.
    let highest_remainder = trace
        .second
        .as_ref()
        .map_or(0, |divisor| divisor.degree().saturating_sub(1));
    let terms = |name: char, polynomial, degree| {
        Entry::terms(
            math!("@(@) =", name, trace.variable),
            polynomial,
            degree,
            trace.variable,
        )
    };
    Description {
        question: message!(
            "task-divide",
            polynomial = polynomial(trace),
            second = second(trace)
        ),
        shared: Shared::new(message!("all-divide"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(3 + 2 * trace.coefficients.degree()),
        working: Working::Method(vec![mark(message!("mark-division"), 2)]),
        answer: Answer::OfMethod,
        boxes: vec![
            Boxes::new(
                message!("quiz-quotient"),
                terms('q', &step.quotient, step.quotient.degree()),
            ),
            Boxes::new(
                message!("quiz-remainder"),
                terms('r', &step.remainder, highest_remainder),
            ),
        ],
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Division) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::division(f, g))
}
