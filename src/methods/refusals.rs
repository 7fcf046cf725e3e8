//! The refusals that several methods of `explain` share.

use crate::Error;
use crate::algebra::IntPoly;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::work::Exhausted;
use crate::resources::remedy::Remedy;

pub(super) fn wrong_form(what: &str, polynomial: &IntPoly) -> Error {
    use crate::algebra::forms::{as_quadratic, is_binomial, is_reciprocal};
    let fitting = [
        (is_binomial(polynomial), "explain binomial"),
        (as_quadratic(polynomial).is_some(), "explain trinomial"),
        (is_reciprocal(polynomial), "explain reciprocal"),
    ];
    let command = fitting
        .into_iter()
        .find_map(|(fits, command)| fits.then_some(command))
        .unwrap_or("solve");
    Error::request(
        format!("this equation is not {what}"),
        Remedy::Applies(command),
    )
}

pub(super) fn too_long(what: &str) -> Error {
    Error::request(
        format!("the working would be too long to read: {what}"),
        Remedy::SolveSummarises,
    )
}

impl From<Exhausted> for Error {
    fn from(_: Exhausted) -> Self {
        too_long("the roots are too close together")
    }
}

pub(super) fn require_simple_roots(polynomial: &IntPoly) -> Result<(), Error> {
    if is_squarefree(polynomial) {
        Ok(())
    } else {
        Err(Error::request(
            "this method needs simple roots, and the polynomial has a repeated one",
            Remedy::SplitRepeated,
        ))
    }
}
