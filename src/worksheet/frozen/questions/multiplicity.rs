//! The root whose multiplicity is asked for.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::algebra::IntPoly;
use crate::trace::Question;
use crate::trace::operands::AtNumber;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

/// Asks about the most repeated root. A generated polynomial gets one more factor, which belongs to
/// that root in about half of the versions, so that they have the same degree and not the same
/// answer.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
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
    Ok(Question::Multiplicity(AtNumber {
        given: setting.given(polynomial),
        at,
    }))
}
