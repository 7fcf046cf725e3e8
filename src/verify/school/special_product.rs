//! That the factors are those of the named identity. They have been multiplied back already.

use crate::trace::{Factored, SpecialProduct};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &SpecialProduct) -> Check {
    let is_one_term = step.a.without_zero_roots().1.degree() == 0;
    ensure!(
        is_one_term && step.a.leader() > 0 && step.b > 0,
        "a and b must be positive terms"
    );
    same(
        "the factors",
        &step.product,
        &Factored::of(&step.identity.factors(&step.a, &step.b)),
    )
}
