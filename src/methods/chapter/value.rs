//! The remainder theorem: P(x) = (x − a)Q(x) + R, so P(a) = R.

use crate::Error;
use crate::input::ExplainOptions;
use crate::methods::operands::{class_division, points, subject, traced};
use crate::trace::{Evaluation, Topic, Trace};

pub(crate) fn value(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let (problem, [at]) = (subject(Topic::Value, text)?, points(options)?);
    let division = class_division(&problem.polynomial, at, options)?;
    let present = problem
        .polynomial
        .ascending()
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, term)| **term != 0);
    let terms = present.map(|(power, term)| term * at.pow(power)).collect();
    let value = division.remainder.coefficient(0);
    Ok(traced(
        &problem,
        Evaluation {
            at: at.clone(),
            division,
            terms,
            value,
        },
    ))
}
