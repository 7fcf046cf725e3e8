//! Sums and differences, power by power.

use crate::Error;
use crate::methods::lesson::Lesson;
use crate::trace::operands::Pair;
use crate::trace::{Sum, Topic, Trace};

pub(crate) fn work(pair: &Pair, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let [f, g] = pair.polynomials();
    let result = if lesson.topic == Topic::Subtract {
        f - g
    } else {
        f + g
    };
    Ok(pair.traced(Sum { result }))
}
