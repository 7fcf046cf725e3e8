//! The remainder theorem: P(x) = (x − a)Q(x) + R, so P(a) = R.

use crate::Error;
use crate::methods::as_a_class::class_division;
use crate::methods::lesson::Lesson;
use crate::trace::operands::AtNumber;
use crate::trace::{Evaluation, Trace};

/// Divides by x − a, and lists the value of each term as a check.
pub(crate) fn work(asked: &AtNumber, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let AtNumber { given, at } = asked;
    let division = class_division(&given.polynomial, at, lesson.class)?;
    let present = given
        .polynomial
        .ascending()
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, term)| **term != 0);
    let terms = present.map(|(power, term)| term * at.pow(power)).collect();
    let value = division.remainder.coefficient(0);
    Ok(given.traced(Evaluation {
        at: at.clone(),
        division,
        terms,
        value,
    }))
}
