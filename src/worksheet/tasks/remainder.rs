//! Find a remainder from values, or from other remainders.

use super::conditions::with_conditions;
use super::description::{Description, Shared, mark, polynomial};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Remainder, Trace};
use crate::worksheet::mistakes::{Mistakes, letters};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "given"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

/// Asks for the remainder, with the divisor and the conditions as they were given.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Remainder) -> Description<'a> {
    let x = trace.variable;
    let divisor = trace
        .typed
        .as_ref()
        .map_or_else(|| polynomial(trace), |typed| Formula::typed(&typed.left, x));
    let item = with_conditions(
        math!("D(@) = @", x, divisor),
        step.conditions
            .iter()
            .map(|applied| applied.stated.as_ref().unwrap_or(&applied.condition)),
        'P',
        x,
    );
    let marks = vec![
        mark(message!("mark-equations"), 2),
        mark(message!("mark-system"), 2),
    ];
    Description::of_method(
        Shared::new(message!("all-remainder"), item),
        3 * trace.coefficients.degree() + 1,
        marks,
    )
    .labelled(message!("quiz-remainder"), math!("R(@) =", x))
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Remainder) -> Option<Mistakes<'a>> {
    Some(letters::remainder(step))
}
