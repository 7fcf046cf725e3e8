//! Find the greatest common divisor and the least common multiple.

use super::description::{Description, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::algebra::RatPoly;
use crate::resources::message::message;
use crate::trace::{Gcd, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second", "euclid"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Gcd) -> Description<'a> {
    let degrees = trace.coefficients.degree() + trace.second.as_ref().map_or(0, RatPoly::degree);
    let marks = if step.factored.is_empty() {
        vec![mark(message!("mark-division"), 3)]
    } else {
        vec![mark(message!("mark-factors"), 3)]
    };
    // The options are all of the divisor.
    let instruction = if trace.choices().is_empty() {
        message!("all-gcd")
    } else {
        message!("all-gcd-divisor")
    };
    Description::of_method(
        Shared::new(instruction, named_polynomials(trace)),
        2 * degrees,
        marks,
    )
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Gcd) -> Option<Mistakes<'a>> {
    Some(factors::common_divisor(step))
}
