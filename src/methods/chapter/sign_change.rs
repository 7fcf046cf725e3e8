//! A polynomial with values of opposite signs at two numbers is 0 between them. The sign at the
//! middle tells in which half.

use crate::Error;
use crate::algebra::Rational;
use crate::methods::lesson::Lesson;
use crate::resources::remedy::Remedy;
use crate::trace::operands::Between;
use crate::trace::{GraphPoint, SignChange, Trace};

/// Takes the values at the ends, and halves the interval while their signs differ.
pub(crate) fn work(asked: &Between, _: Lesson<'_>) -> Result<Trace, Error> {
    let (given, [low, high]) = (&asked.given, &asked.ends);
    if low >= high {
        return Err(Error::request(
            "the ends of the interval are not in order",
            Remedy::IntervalEnds,
        ));
    }
    let point = |at: Rational| GraphPoint::on(&given.polynomial, at);
    let ends = [point(low.clone()), point(high.clone())];
    let (mut around, mut middles) = (ends.clone(), Vec::new());
    while around[0].value.sign() * around[1].value.sign() < 0 && middles.len() < asked.bisections {
        let middle = point(around[0].at.midpoint(&around[1].at));
        let side = usize::from(middle.value.sign() != around[0].value.sign());
        around[side] = middle.clone();
        middles.push(middle);
    }
    let interval = match around.iter().find(|end| end.value == 0) {
        Some(root) => Some([root.at.clone(), root.at.clone()]),
        None => {
            (around[0].value.sign() != around[1].value.sign()).then(|| around.map(|end| end.at))
        }
    };
    Ok(given.traced(SignChange {
        ends,
        middles,
        interval,
    }))
}
