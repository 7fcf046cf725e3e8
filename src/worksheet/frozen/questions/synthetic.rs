//! A division by x − a or ax − b.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::algebra::IntPoly;
use crate::trace::operands::{Dividing, Pair};
use crate::trace::{Question, Scheme};

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

/// Draws a linear divisor, unless the problem has its own. For a generated problem it belongs to a
/// root, so the quotient has whole coefficients; moving the constant term then gives a small
/// remainder.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let question = |pair| {
        Question::Synthetic(Dividing {
            pair,
            scheme: Scheme::Synthetic,
        })
    };
    if let Some(divisor) = setting.problem.divisor() {
        return Ok(question(setting.pair(divisor.clone())));
    }
    let roots = setting.roots();
    let root = match roots.last() {
        _ if setting.is_fixed => setting.draw.small(3).into(),
        Some(fraction) if !fraction.value.is_integer() => fraction.value.clone(),
        _ => roots[setting.draw.below(roots.len())].value.clone(),
    };
    let dividend = setting.draw_shifted();
    Ok(question(Pair {
        first: setting.given(dividend),
        second: setting.given(IntPoly::with_root(&root).to_rational()),
    }))
}
