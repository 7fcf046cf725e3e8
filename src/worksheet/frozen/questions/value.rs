//! The number at which a value is asked for.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::AtNumber;
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

/// Draws a small whole number that is no root. At hard it takes a fraction if it can, one that
/// keeps the division whole: a root of the polynomial before its constant term is moved.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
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
    Ok(Question::Value(AtNumber {
        given: setting.given(polynomial),
        at,
    }))
}
