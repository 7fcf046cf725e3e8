//! A table in which half of each row is blank.

use super::division_rows::RowSource;
use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::BlankedTable;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let (table, rows) = RowSource::new(setting)?.draw_table(setting);
    let mut blanks = Vec::new();
    for (index, cells) in rows.iter().enumerate() {
        let mut filled: Vec<usize> = (0..cells.len()).collect();
        for _ in 0..cells.len().div_ceil(2) {
            blanks.push([index, filled.remove(setting.draw.below(filled.len()))]);
        }
    }
    blanks.sort_unstable();
    Ok(Question::Complete(BlankedTable { table, blanks }))
}
