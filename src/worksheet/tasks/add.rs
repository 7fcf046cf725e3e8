//! Add a second, drawn polynomial.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::RatPoly;
use crate::document::{Formula, Phrase};
use crate::resources::message::message;
use crate::trace::{Sum, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

/// The second polynomial has the same degree at easy. At medium it lacks a power, and at hard it
/// also has a higher degree.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let degree = setting.problem.polynomial.degree() + usize::from(setting.level == Level::Hard);
    let mut terms: Vec<i64> = (0..=degree).map(|_| setting.draw.small(9)).collect();
    if setting.level != Level::Easy && degree > 1 {
        terms[1 + setting.draw.below(degree - 1)] = 0;
    }
    setting.explained(Some(RatPoly::of(&terms)))
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sum) -> Description<'a> {
    described(trace, step, message!("all-add"))
}

pub(super) fn described<'a>(trace: &'a Trace, step: &Sum, instruction: Phrase) -> Description<'a> {
    let degree = trace
        .coefficients
        .degree()
        .max(trace.second.as_ref().map_or(0, RatPoly::degree));
    let terms = Entry::terms(Formula::default(), &step.result, degree, trace.variable);
    let boxes = vec![Boxes::new(message!("quiz-polynomial"), terms)];
    Description::of_method(Shared::new(instruction, named_polynomials(trace)), 3, boxes)
}
