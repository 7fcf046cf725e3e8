//! That putting xᵐ back for t gives the factor, and that the values of t are right.

use super::inspection;
use crate::algebra::forms::is_binomial;
use crate::algebra::{IntPoly, RatPoly};
use crate::trace::{Factored, Substitution};
use crate::verify::check::{Check, ensure, same};
use crate::verify::finish::quadratic;

/// Checks that the quadratic in t gives the factor at t = xᵐ, and that its roots are right. Any
/// factors must be linear in xᵐ, and any inspection must be of that quadratic.
pub(crate) fn check(step: &Substitution) -> Check {
    let in_t = &step.quadratic.polynomial;
    same(
        "the degree",
        &step.polynomial.degree(),
        &step.power.saturating_mul(2),
    )?;
    ensure!(
        in_t.degree() == 2 && step.power > 1,
        "this is no quadratic in a power"
    );
    let power = IntPoly::monomial(1.into(), step.power);
    same("the factor", &step.polynomial, &in_t.composed(&power))?;
    quadratic::check(&step.quadratic, in_t)?;
    let mut factors = step.product.iter().flat_map(Factored::bases);
    let is_in_power =
        |base: &RatPoly| base.degree() == step.power && is_binomial(&base.primitive());
    ensure!(
        factors.all(is_in_power),
        "a factor is not linear in the power"
    );
    let Some(inspected) = &step.inspection else {
        return Ok(());
    };
    same(
        "the quadratic that is factored",
        &inspected.polynomial,
        in_t,
    )?;
    inspection::check(inspected)
}
