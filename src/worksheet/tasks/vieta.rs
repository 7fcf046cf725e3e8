//! Write Viète's relations.

use super::description::{Description, Room, Shared, Working, named_polynomials, polynomial};
use super::recipe::{AsPart, Reading, Recipe};
use crate::resources::message::message;
use crate::trace::{Trace, Vieta};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, _: &Vieta) -> Description<'a> {
    Description {
        question: message!("task-vieta", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-vieta"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method(Vec::new()),
        label: None,
    }
}
