//! Each value of a bisection, and that each half has the change of sign.

use crate::algebra::Rational;
use crate::trace::{GraphPoint, SignChange, Trace};
use crate::verify::check::{Check, ensure, same};

/// Works out each value again and repeats the halving, which must end in the recorded interval.
pub(crate) fn check(step: &SignChange, trace: &Trace) -> Check {
    let polynomial = &trace.coefficients;
    let sign = |at: &Rational| polynomial.value_at(at).sign();
    for GraphPoint { at, value } in step.ends.iter().chain(&step.middles) {
        same(
            format_args!("the value at {at}"),
            value,
            &polynomial.value_at(at),
        )?;
    }
    let [mut low, mut high] = step.ends.each_ref().map(|end| &end.at);
    ensure!(low < high, "the ends are not in order");
    for GraphPoint { at, .. } in &step.middles {
        ensure!(
            sign(low) * sign(high) < 0,
            "an interval without a change of sign is halved"
        );
        same("the middle", at, &low.midpoint(high))?;
        if sign(low) * sign(at) <= 0 {
            high = at
        } else {
            low = at
        }
    }
    let right = match (sign(low), sign(high)) {
        (0, _) => Some([low.clone(), low.clone()]),
        (_, 0) => Some([high.clone(), high.clone()]),
        (left, right) => (left != right).then(|| [low.clone(), high.clone()]),
    };
    same("the interval", &step.interval, &right)
}
