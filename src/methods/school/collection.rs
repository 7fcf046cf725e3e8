//! Expands each term of a typed equation.

use crate::algebra::{Equation, Expression};
use crate::trace::Collection;

pub(crate) fn collection(equation: &Equation) -> Option<Collection> {
    let expanded = |side: &Expression| {
        side.terms()
            .iter()
            .map(Expression::expanded)
            .collect::<Option<_>>()
    };
    Some(Collection {
        left: expanded(&equation.left)?,
        right: expanded(&equation.right)?,
    })
}
