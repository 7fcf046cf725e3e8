//! A table with one cell that has the wrong sign, or is off by a little.

use super::division_rows::RowSource;
use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::SpoiltTable;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let (table, rows) = RowSource::new(setting)?.draw_table(setting);
    let draw = &mut setting.draw;
    let row = draw.below(rows.len());
    let cells = &rows[row];
    // Not the first or the last cell, if there is another: a glance would catch those.
    let cell = if cells.len() > 2 {
        1 + draw.below(cells.len() - 2)
    } else {
        draw.below(cells.len())
    };
    let right = &cells[cell];
    let shown = if draw.below(2) == 0 && *right != 0 {
        -right
    } else {
        right + draw.small(3)
    };
    Ok(Question::Mistake(SpoiltTable {
        table,
        place: [row, cell],
        shown,
    }))
}
