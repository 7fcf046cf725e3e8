//! A reciprocal equation, by putting x + 1/x back for z.

use crate::algebra::gcd::squarefree_part;
use crate::algebra::{IntPoly, Rational, Ring};
use crate::trace::{Reciprocal, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::finish::quadratic::well_formed;

pub(crate) fn check(step: &Reciprocal, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive())
}

/// Checks the solving of a reciprocal polynomial: the roots ±1 that are taken out, each Tₖ and the
/// equation in z. The values must be the distinct roots of the part that is solved.
pub(crate) fn check_on(step: &Reciprocal, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        step.removed.iter().all(|root| root.abs() == 1)
            && step.removed.len() + 2 * step.reduced.degree() == polynomial.degree(),
        "the degrees do not add up"
    );
    let linear: Vec<IntPoly> = step.removed.iter().map(IntPoly::with_root).collect();
    same(
        "the removed factors times the palindrome",
        &(&IntPoly::product(&linear) * &step.palindrome),
        polynomial,
    )?;
    ensure!(
        [1, -1]
            .iter()
            .all(|&unit| !step.palindrome.value_at(&unit.into()).is_zero()),
        "a root 1 or −1 is left"
    );
    same(
        "the number of substitutions",
        &step.substitutions.len(),
        &step.reduced.degree(),
    )?;
    for (substitution, k) in step.substitutions.iter().zip(1..) {
        ensure!(
            substitution.degree() == k
                && unfolded(substitution)
                    == &IntPoly::monomial(1.into(), 2 * k) + &IntPoly::of(&[1]),
            "T{k} is wrong"
        );
    }
    same(
        "the reduced equation, put back",
        &unfolded(&step.reduced),
        &step.palindrome,
    )?;
    let solved = squarefree_part(&step.reduced)
        .cofactor(&step.unsolved)
        .filter(|_| step.unsolved.leader() > 0)
        .ok_or("the unsolved part is not a factor")?;
    same("the number of values", &step.values.len(), &solved.degree())?;
    for (index, value) in step.values.iter().enumerate() {
        let squared = |surd: &crate::algebra::Surd| {
            (
                surd.rational.clone(),
                &surd.coefficient * surd.coefficient.abs() * Rational::from(&surd.radicand),
                surd.is_real(),
            )
        };
        let is_new = step.values[..index]
            .iter()
            .all(|earlier| squared(earlier) != squared(value));
        ensure!(
            well_formed(value) && is_new && value.put_into(&solved) == Rational::from(0).into(),
            "value {} is not a further root",
            index + 1
        );
    }
    Ok(())
}

/// Puts x + 1/x back for z and clears the fractions. For g of degree m, that is xᵐ·g(x + 1/x).
fn unfolded(g: &IntPoly) -> IntPoly {
    let terms = g.ascending().iter().enumerate().map(|(k, term)| {
        &IntPoly::of(&[1, 0, 1]).pow(k) * &IntPoly::monomial(term.clone(), g.degree() - k)
    });
    terms.fold(IntPoly::of(&[]), |sum, term| &sum + &term)
}
