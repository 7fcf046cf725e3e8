//! Find the greatest common divisor of the polynomial and a second one that is built to share factors
//! with it.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{IntPoly, RatPoly};
use crate::document::Formula;
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Gcd, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

/// The second has a new root. It shares one linear factor at easy, and above that all but one.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let roots = setting.roots();
    if roots.is_empty() {
        return Err(setting.refusal("it has no rational root other than 0"));
    }
    let linear = IntPoly::with_root(&roots[setting.draw.below(roots.len())].value);
    let others = setting
        .problem
        .polynomial
        .primitive()
        .cofactor(&linear)
        .filter(|rest| rest.degree() > 0);
    let shared = others
        .filter(|_| setting.level != Level::Easy)
        .unwrap_or(linear);
    let second = &shared * &IntPoly::with_root(&setting.draw_other_number(4));
    setting.worked(
        &[&setting.polynomial(), &setting.typed(&second.to_rational())],
        ExplainOptions::default(),
    )
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Gcd) -> Description<'a> {
    let boxes = [
        (message!("quiz-gcd"), &step.gcd),
        (message!("quiz-gcd.lcm"), &step.lcm),
    ]
    .map(|(prompt, found)| {
        Boxes::new(
            prompt,
            Entry::terms(
                Formula::default(),
                &found.to_rational(),
                found.degree(),
                trace.variable,
            ),
        )
    });
    let degrees = trace.coefficients.degree() + trace.second.as_ref().map_or(0, RatPoly::degree);
    Description::of_method(
        Shared::new(message!("all-gcd"), named_polynomials(trace)),
        2 * degrees,
        boxes.into(),
    )
}
