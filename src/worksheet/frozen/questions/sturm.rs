//! A polynomial whose real roots are to be counted.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::Numerical;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    Ok(Question::Sturm(Numerical {
        given: setting.whole(),
        digits: 2,
        points: Vec::new(),
        terms: None,
        at_once: false,
        decimal_form: false,
        shortcuts: false,
    }))
}
