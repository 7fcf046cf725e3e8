//! The number to test, which is a root about half of the time.

use super::division_rows::RowSource;
use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::AtNumber;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let source = RowSource::new(setting)?;
    let draw = &mut setting.draw;
    let numbers = if source.roots.is_empty() || draw.below(2) == 0 {
        &source.others
    } else {
        &source.roots
    };
    let at = numbers[draw.below(numbers.len())].clone();
    Ok(Question::Test(AtNumber {
        given: setting.whole(),
        at,
    }))
}
