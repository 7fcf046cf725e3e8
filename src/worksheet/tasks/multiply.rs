//! Multiply two polynomials.

use super::description::{
    Description, Label, Room, Shared, Working, named_polynomials, polynomial, second,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::math;
use crate::resources::message::message;
use crate::trace::{Product, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Product) -> Description<'a> {
    Description {
        question: message!(
            "task-multiply",
            polynomial = polynomial(trace),
            second = second(trace)
        ),
        shared: Shared::new(message!("all-multiply"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method(Vec::new()),
        label: Some(Label {
            prompt: message!("quiz-product"),
            opening: math!("f(@) g(@) =", trace.variable, trace.variable),
        }),
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Product) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::product(f, g))
}
