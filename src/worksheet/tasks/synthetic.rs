//! Divide by x − a or ax − b, by synthetic division.

use super::description::{Description, Room, SYNTHETIC_ROWS, Shared, mark, named_polynomials};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Division, Trace};
use crate::worksheet::mistakes::{Mistakes, arithmetic};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Division) -> Description<'a> {
    let shared = Shared::new(message!("all-synthetic"), named_polynomials(trace));
    let marks = vec![mark(message!("mark-division"), 2)];
    Description {
        room: Room {
            rows: SYNTHETIC_ROWS,
            lines: 2,
        },
        ..Description::of_method(shared, 0, marks)
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &Division) -> Option<Mistakes<'a>> {
    let [f, g] = trace.polynomials();
    Some(arithmetic::division(f, g))
}
