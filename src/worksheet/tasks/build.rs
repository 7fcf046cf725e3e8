//! Build a polynomial from its roots.

use super::conditions::with_conditions;
use super::description::{Description, Mark, Shared, mark};
use super::recipe::{AsPart, Reading, Recipe};
use crate::algebra::Surd;
use crate::document::{Argument, math};
use crate::resources::message::message;
use crate::trace::{Build, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["roots", "given", "variable"],
    reading: Reading::Usual,
    as_part: AsPart::Never,
};

/// Asks for a polynomial with the given roots and any condition on it. A repeated root is named
/// once, with how often it occurs.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Build) -> Description<'a> {
    let mut distinct: Vec<&Surd> = Vec::new();
    for root in &step.roots {
        distinct.extend((!distinct.contains(&root)).then_some(root));
    }
    let told = |root: &Surd| {
        message!(
            "root-repeated",
            value = root,
            count = step.roots.iter().filter(|other| *other == root).count()
        )
    };
    let listed = distinct
        .iter()
        .map(|root| told(root))
        .reduce(|first, second| message!("list-next", first = first, second = second));
    let roots = message!(
        "all-build.roots",
        count = distinct.len(),
        roots = listed.map_or(Argument::List(Vec::new()), Argument::from)
    );
    let item = with_conditions(roots, &step.condition, 'P', trace.variable);
    let shared = Shared::new(
        message!("all-build", fixed = step.condition.is_some()),
        item,
    );
    Description::of_method(shared, 2 + trace.coefficients.degree(), marks(step))
        .labelled(message!("quiz-built"), math!("P(@) =", trace.variable))
}

pub(super) fn mistakes<'a>(_: &Trace, step: &'a Build) -> Option<Mistakes<'a>> {
    Some(factors::built(step))
}

pub(super) fn marks(step: &Build) -> Vec<Mark> {
    let constant = mark(message!("mark-constant"), 2);
    let mut marks = vec![mark(message!("mark-factors"), 2)];
    marks.extend(step.condition.is_some().then_some(constant));
    marks
}
