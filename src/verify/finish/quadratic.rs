//! The roots of a quadratic, checked by putting them back into it.

use crate::algebra::{IntPoly, Integer, Rational, Ring, Surd};
use crate::trace::Quadratic;
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Quadratic, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    both_roots(&step.roots, &step.discriminant, polynomial)
}

pub(crate) fn well_formed(surd: &Surd) -> bool {
    let is_square = surd.radicand >= 0 && surd.radicand.root(2).pow(2) == surd.radicand;
    if surd.coefficient.is_zero() {
        surd.radicand == 1
    } else {
        !is_square
    }
}

/// The two numbers satisfy the quadratic and add up to −b/a.
pub(crate) fn both_roots(roots: &[Surd; 2], discriminant: &Integer, quadratic: &IntPoly) -> Check {
    let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
    same("the discriminant", discriminant, &(&b * &b - &a * c * 4))?;
    ensure!(
        roots
            .iter()
            .all(|root| well_formed(root) && root.put_into(quadratic) == Rational::from(0).into()),
        "a root does not satisfy the quadratic"
    );
    let conjugate = roots[0].radicand == roots[1].radicand
        && roots[0].coefficient == -&roots[1].coefficient
        && roots[1].coefficient.sign() >= 0;
    ensure!(
        conjugate && &roots[0].rational + &roots[1].rational == Rational::new(-b, a),
        "these are not both roots"
    );
    Ok(())
}
