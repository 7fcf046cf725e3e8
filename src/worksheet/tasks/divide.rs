//! Divide one polynomial by another.

use super::description::{
    Description, Room, Shared, Working, mark, named_polynomials, polynomial, second,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Division, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second", "scheme"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Division) -> Description<'a> {
    Description {
        question: message!(
            "task-divide",
            polynomial = polynomial(trace),
            second = second(trace)
        ),
        shared: Shared::new(message!("all-divide"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(3 + 2 * trace.coefficients.degree()),
        working: Working::Method(vec![mark(message!("mark-division"), 2)]),
        label: None,
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Division) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::division(f, g))
}
