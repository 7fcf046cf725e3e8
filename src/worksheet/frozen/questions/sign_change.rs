//! Two whole numbers with a root between them. The interval is halved once for each level.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::trace::Question;
use crate::trace::operands::Between;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

/// Intervals are sought this far from 0.
const REACH: i64 = 12;
const MOST_SHIFTS: usize = 40;

/// Moves the constant term until the sign changes between two small whole numbers.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    for _ in 0..MOST_SHIFTS {
        let polynomial = setting.draw_shifted();
        let changes = |low: &i64| {
            polynomial.value_at(&(*low).into()).sign()
                * polynomial.value_at(&(low + 1).into()).sign()
                < 0
        };
        // The interval nearest to 0 has the smallest values.
        if let Some(low) = (-REACH..REACH)
            .filter(changes)
            .min_by_key(|low| (2 * low + 1).abs())
        {
            return Ok(Question::SignChange(Between {
                given: setting.given(polynomial),
                ends: [low.into(), (low + 1).into()],
                bisections: setting.level as usize + 1,
            }));
        }
    }
    Err(setting.refusal("its sign changes between no two small whole numbers"))
}
