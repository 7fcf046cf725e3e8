//! A second polynomial that shares factors with the first.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::algebra::IntPoly;
use crate::trace::Question;
use crate::trace::operands::CommonDivisor;
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

/// Draws a second polynomial with one root that the first lacks. At easy they share one linear
/// factor, and above that every factor of the first but one.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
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
    Ok(Question::Gcd(CommonDivisor {
        pair: setting.pair(second.to_rational()),
        euclid: false,
    }))
}
