//! The reduced equation and the decimals of Cardano's and Ferrari's methods.

use crate::algebra::complex::new_budget;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::sturm::Counter;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::trace::{Depressed, MAX_PLACES, RoundedRoots};
use crate::verify::check::{Check, ensure, same};
use crate::verify::finish::complex_roots;
use crate::verify::finish::real_roots::isolated;

/// Checks that the reduced equation has no second term, and that shifting it back gives the
/// polynomial, made monic.
pub(super) fn depressed(step: &Depressed, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        step.reduced.degree() == polynomial.degree()
            && step.reduced.coefficient(polynomial.degree() - 1) == 0,
        "the second term is not removed"
    );
    same(
        "the reduced equation, shifted back,",
        &step.reduced.shifted(&-&step.shift),
        &polynomial.to_rational().monic(),
    )
}

pub(super) fn rounded(step: &RoundedRoots, polynomial: &IntPoly) -> Check {
    ensure!(step.places <= MAX_PLACES, "there are too many digits");
    let simple = squarefree_part(polynomial);
    isolated(
        &step.real,
        &simple,
        Counter::new(&simple).all(),
        Some(step.places),
    )?;
    let pairs = (simple.degree() - step.real.len()) / 2;
    same(
        "the number of pairs of non-real roots",
        &step.complex.as_ref().map(|found| found.roots.len()),
        &(pairs > 0).then_some(pairs),
    )?;
    step.complex.iter().try_for_each(|found| {
        same(
            "the polynomial",
            &found.polynomial,
            &simple.without_zero_roots().1,
        )?;
        complex_roots::check(found, step.places, &mut new_budget())
    })
}

/// Checks two numbers by the sum and the product that they must have, which fix them but for their
/// order.
pub(super) fn pair(
    what: &str,
    [first, second]: &[Surd; 2],
    sum: Rational,
    product: Rational,
) -> Check {
    let is_plain =
        |number: &Surd| (number.radicand == 1) == (number.coefficient == 0) && number.radicand != 0;
    ensure!(
        is_plain(first) && is_plain(second),
        "one of {what} is badly written"
    );
    same(
        format_args!("the sum of {what}"),
        &first.plus(second),
        &Some(sum.into()),
    )?;
    same(
        format_args!("the product of {what}"),
        &first.times(second),
        &Some(product.into()),
    )
}
