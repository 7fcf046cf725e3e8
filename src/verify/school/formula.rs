//! The roots of a quadratic factor.

use crate::algebra::IntPoly;
use crate::trace::QuadraticFormula;
use crate::verify::check::{Check, ensure};
use crate::verify::finish::quadratic;

pub(crate) fn check(step: &QuadraticFormula, factor: &IntPoly) -> Check {
    ensure!(
        factor.degree() == 2,
        "a factor of degree {} is left unsolved",
        factor.degree()
    );
    quadratic::check(&step.quadratic, factor)
}
