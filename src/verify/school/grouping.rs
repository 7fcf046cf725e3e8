//! That the groups are the polynomial's own terms. The factors have been multiplied back already.

use crate::algebra::forms::is_binomial;
use crate::trace::{Factored, Grouping};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Grouping) -> Check {
    let are_apart = is_binomial(&step.taken) && step.taken.degree() > step.common.degree();
    ensure!(are_apart, "the terms do not fall into two groups");
    same(
        "the factors",
        &step.product,
        &Factored::of([&step.common, &step.taken]),
    )
}
