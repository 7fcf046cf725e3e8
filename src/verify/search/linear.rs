//! That the root of a linear equation satisfies it.

use crate::algebra::{IntPoly, Ring};
use crate::trace::Linear;
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Linear, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        step.polynomial.rational_value(&step.root).is_zero(),
        "{} is not its root",
        step.root
    );
    Ok(())
}
