//! That the equations are those of the identity and the conditions, and are solved.

use super::system;
use crate::algebra::Ring;
use crate::trace::{FinalAnswer, Trace, Unknowns};
use crate::verify::check::{Check, ensure, same};
use crate::verify::conditions::{check_conditions, equations_of_identity};

/// Finds the equations again from the two sides and the conditions, and checks their solving.
pub(crate) fn check(step: &Unknowns, trace: &Trace) -> Check<FinalAnswer> {
    let expanded = [&step.typed.left, &step.typed.right].map(|side| side.lettered(trace.variable));
    same(
        "the expanded sides",
        &step.sides.clone().map(Some),
        &expanded,
    )?;
    let [left, right] = &step.sides;
    ensure!(
        step.is_identity || right.is_zero(),
        "the right side is not used"
    );
    // The sides are subtracted in the order that lets the one with the letters keep its signs.
    let mut equations = match step.is_identity {
        true if left.letters().is_empty() => equations_of_identity(right, left),
        true => equations_of_identity(left, right),
        false => Vec::new(),
    };
    equations.extend(check_conditions(&step.conditions, left)?);
    let letters = &left.letters() | &right.letters();
    Ok(system::check(&step.system, &letters, &equations)?.into_answer())
}
