//! The table of repeated factors, checked by multiplication.

use crate::algebra::IntPoly;
use crate::algebra::gcd::is_squarefree;
use crate::trace::{Squarefree, Trace};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Squarefree, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive())
}

/// If A₁ has no repeated root and the columns multiply up as they should, each Dₖ is the gcd.
pub(crate) fn check_on(step: &Squarefree, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    let one = IntPoly::of(&[1]);
    let mut before = polynomial;
    for (index, row) in step.rows.iter().enumerate() {
        let next = step.rows.get(index + 1).map_or(&one, |next| &next.quotient);
        ensure!(
            row.quotient.degree() > 0
                && row.quotient.leader() > 0
                && before.cofactor(&row.quotient).as_ref() == Some(&row.gcd),
            "row {}: D times A is not the D before it",
            index + 1
        );
        ensure!(
            row.quotient.cofactor(next).as_ref() == Some(&row.factor),
            "row {}: the factor is not this A over the next",
            index + 1
        );
        before = &row.gcd;
    }
    ensure!(*before == one, "the table ends before D is 1");
    ensure!(
        step.rows
            .first()
            .is_some_and(|first| is_squarefree(&first.quotient)),
        "the first A has a repeated root"
    );
    Ok(())
}
