//! A polynomial with values of opposite signs at two numbers is 0 between them. The sign at the
//! middle tells in which half.

use crate::Error;
use crate::algebra::Rational;
use crate::input::ExplainOptions;
use crate::methods::operands::{points, subject, traced};
use crate::resources::remedy::Remedy;
use crate::trace::{GraphPoint, SignChange, Topic, Trace};

const USUAL_BISECTIONS: usize = 3;

pub(crate) fn sign_change(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let (problem, [low, high]) = (subject(Topic::SignChange, text)?, points(options)?);
    if low >= high {
        return Err(Error::request(
            "the ends of the interval are not in order",
            Remedy::IntervalEnds,
        ));
    }
    let point = |at: Rational| GraphPoint::on(&problem.polynomial, at);
    let ends = [point(low.clone()), point(high.clone())];
    let (mut around, mut middles) = (ends.clone(), Vec::new());
    while around[0].value.sign() * around[1].value.sign() < 0
        && middles.len() < options.terms.unwrap_or(USUAL_BISECTIONS)
    {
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
    Ok(traced(
        &problem,
        SignChange {
            ends,
            middles,
            interval,
        },
    ))
}
