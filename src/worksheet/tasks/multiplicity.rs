//! Find how often a given number is a root.

use super::boxes::Boxes;
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::IntPoly;
use crate::document::math;
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Multiplicity, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

/// A generated polynomial gets one more factor. It belongs to the given root in about half of the
/// versions, so that they have the same degree and not the same answer.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let roots = setting.roots();
    let most_repeated = roots.iter().rev().max_by_key(|root| root.multiplicity);
    let at = most_repeated
        .ok_or_else(|| setting.refusal("it has no rational root other than 0"))?
        .value
        .clone();
    let mut polynomial = setting.problem.polynomial.clone();
    if !setting.is_fixed {
        let added = if setting.draw.below(2) == 0 {
            at.clone()
        } else {
            setting.draw_other_number(2)
        };
        polynomial = &polynomial * &IntPoly::with_root(&added).to_rational();
    }
    setting.worked(
        &[&setting.typed(&polynomial)],
        ExplainOptions {
            points: vec![at],
            ..ExplainOptions::default()
        },
    )
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Multiplicity) -> Description<'a> {
    let item = math!(
        "@, ~ @ = @",
        named_polynomials(trace),
        trace.variable,
        &step.at
    );
    // The room must not tell how many divisions there are.
    let lines = if step.divisions.is_empty() {
        2
    } else {
        2 + 2 * trace.coefficients.degree()
    };
    Description::of_method(
        Shared::new(message!("all-multiplicity"), item),
        lines,
        vec![Boxes::count(message!("quiz-multiplicity"), step.value)],
    )
}
