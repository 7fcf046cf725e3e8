//! A polynomial to sketch. It is given in factors, except at hard.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::Any,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let sign = setting.draw.small(1);
    Ok(Question::Sketch(match setting.level {
        _ if setting.is_fixed => setting.problem.given(),
        Level::Hard => setting.given(setting.problem.polynomial.scaled(&sign.into())),
        Level::Easy | Level::Medium => setting.in_factors(sign),
    }))
}
