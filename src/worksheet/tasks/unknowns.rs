//! Find unknown coefficients, from conditions or an identity.

use super::conditions::with_conditions;
use super::description::{Description, Shared, mark};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Formula, math};
use crate::resources::message::message;
use crate::trace::{Trace, Unknowns};
use crate::worksheet::mistakes::{Mistakes, letters};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "given", "variable"],
    reading: Reading::Lettered,
    as_part: AsPart::Never,
};

/// Asks for the unknown letters, from an identity, from conditions or from both. The marks go to
/// setting up the equations and to solving them.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Unknowns) -> Description<'a> {
    let (x, name) = (trace.variable, step.name());
    let [left, right] = [&step.typed.left, &step.typed.right].map(|side| Formula::typed(side, x));
    let known = match (step.is_identity, step.conditions.is_empty()) {
        (true, true) => math!("@ ≡ @", left, right),
        (true, false) => math!("@(@) = @ ≡ @", name, x, left, right),
        (false, _) => math!("@(@) = @", name, x, left),
    };
    let item = with_conditions(
        known,
        step.conditions.iter().map(|applied| &applied.condition),
        name,
        x,
    );
    let instruction = message!("all-unknowns", identity = step.is_identity);
    let marks = vec![
        mark(message!("mark-equations"), 2),
        mark(message!("mark-system"), 2),
    ];
    Description::of_method(
        Shared::new(instruction, item),
        2 + 3 * step.system.letters.len().min(3),
        marks,
    )
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Unknowns) -> Option<Mistakes<'a>> {
    Some(letters::unknowns(step))
}
