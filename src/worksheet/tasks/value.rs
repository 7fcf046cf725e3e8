//! Find the value at a number, by the remainder theorem.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::math;
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Evaluation, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

/// The number is small and whole. At hard it is a fraction that keeps the division whole: a root of
/// the polynomial before its constant term is moved.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let fraction = setting
        .roots()
        .pop()
        .map(|root| root.value)
        .filter(|root| !root.is_integer() && !setting.is_fixed);
    let (polynomial, at) = match (setting.level, fraction) {
        (Level::Hard, Some(fraction)) => (setting.draw_shifted(), fraction),
        (Level::Easy, _) => (
            setting.problem.polynomial.clone(),
            setting.draw_other_number(2),
        ),
        _ => (
            setting.problem.polynomial.clone(),
            setting.draw_other_number(4),
        ),
    };
    setting.worked(
        &[&setting.typed(&polynomial)],
        ExplainOptions {
            points: vec![at],
            ..ExplainOptions::default()
        },
    )
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Evaluation) -> Description<'a> {
    let item = math!(
        "@, ~ @ = @",
        named_polynomials(trace),
        trace.variable,
        &step.at
    );
    let boxes = Boxes::new(
        message!("quiz-value"),
        [Entry::number(math!("P(@) =", &step.at), &step.value)],
    );
    Description::of_method(
        Shared::new(message!("all-value"), item),
        4 + 2 * step.division.stages.len(),
        vec![boxes],
    )
}
