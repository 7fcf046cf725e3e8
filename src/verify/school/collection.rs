//! Each term of a typed equation, expanded.

use crate::algebra::Equation;
use crate::trace::Collection;
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &Collection, typed: &Equation) -> Check {
    for (recorded, side) in [(&step.left, &typed.left), (&step.right, &typed.right)] {
        same("the number of terms", &recorded.len(), &side.terms().len())?;
        for (recorded, term) in recorded.iter().zip(side.terms()) {
            same(
                "an expanded term",
                &Some(recorded),
                &term.expanded().as_ref(),
            )?;
        }
    }
    Ok(())
}
