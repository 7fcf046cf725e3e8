//! The quadratic of a given root, and the division by it.

use crate::algebra::{Rational, Ring, Surd};
use crate::trace::{KnownPair, Scheme};
use crate::verify::check::{Check, ensure, same};
use crate::verify::classical::divide;
use crate::verify::finish::quadratic::well_formed;

pub(crate) fn check(step: &KnownPair, given: &Surd) -> Check {
    same("the given root", &step.root, given)?;
    let is_its_quadratic = well_formed(given)
        && step.quadratic.degree() == 2
        && step.quadratic == step.quadratic.primitive()
        && given.put_into(&step.quadratic) == Rational::from(0).into();
    ensure!(
        is_its_quadratic,
        "this is not the quadratic of the given root"
    );
    let divisor = step.quadratic.to_rational();
    same("the scheme", &step.division.scheme, &Scheme::Long)?;
    divide::check_on(&step.division, &step.polynomial, &divisor)?;
    let is_split = step.product.bases().any(|base| *base == divisor);
    same(
        "whether it is a factor",
        &is_split,
        &step.division.remainder.is_zero(),
    )
}
