//! A branch of the continued fractions that holds no root.

use crate::algebra::IntPoly;
use crate::algebra::sturm::{Counter, coefficient_variations};
use crate::trace::EmptyBranch;
use crate::verify::check::{Check, ensure, same};

/// Checks that sign changes are lost at each quotient of the branch, and by a Sturm chain that its
/// last polynomial has no root above 1.
pub(super) fn check(branch: &EmptyBranch, f: &IntPoly) -> Check {
    let mut polynomial = if branch.negative {
        f.reflected()
    } else {
        f.clone()
    };
    let mut lost = 0;
    for (index, quotient) in branch.quotients.iter().enumerate() {
        let moved = polynomial.composed(&IntPoly::with_root(&(-quotient).into()));
        lost = coefficient_variations(&moved)
            .saturating_sub(coefficient_variations(&moved.shifted(&1.into())));
        ensure!(
            *quotient >= i64::from(index > 0) && lost > 0,
            "{quotient} starts no branch"
        );
        polynomial = moved.reversed().with_positive_leader();
    }
    ensure!(
        lost > 0 && Counter::new(&polynomial).above(&1.into()) == 0,
        "this is no empty branch"
    );
    same("the sign changes that are lost", &branch.lost, &lost)?;
    same(
        "the polynomial of an empty branch",
        &branch.transformed,
        &polynomial,
    )
}
