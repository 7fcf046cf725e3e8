//! Solves Ax²ᵐ + Bxᵐ + C = 0 as a quadratic in t = xᵐ.

use super::extraction;
use crate::algebra::forms::as_quadratic;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::trace::{Factored, Inspection, Quadratic, Substitution};

/// The quadratic in t and its roots, with its factors if `inspect` finds them. `None` for a
/// polynomial of another form.
pub(crate) fn substitution(
    polynomial: &IntPoly,
    inspect: impl Fn(&IntPoly) -> Option<Inspection>,
) -> Option<Substitution> {
    let quadratic = as_quadratic(polynomial).filter(|_| polynomial.degree() > 2)?;
    Some(Substitution {
        polynomial: polynomial.clone(),
        power: polynomial.degree() / 2,
        inspection: inspect(&quadratic),
        quadratic: Quadratic::of(quadratic),
        product: None,
    })
}

/// The factors in xᵐ, if the values of t are rational.
pub(crate) fn factors(step: &Substitution) -> Option<Factored> {
    let power = IntPoly::monomial(1.into(), step.power);
    let [low, high] = step.quadratic.roots.each_ref().map(Surd::to_rational);
    Some(Factored::of(
        &[low?, high?].map(|value| IntPoly::with_root(value).composed(&power)),
    ))
}

pub(crate) fn rational_roots(step: &Substitution) -> impl Iterator<Item = Rational> {
    let values = step.quadratic.roots.iter().filter_map(Surd::to_rational);
    values.flat_map(|value| extraction::rational_roots(step.power, value))
}
