//! The two values of a trinomial equation, and its factors.

use crate::algebra::forms::as_quadratic;
use crate::algebra::{IntPoly, Rational};
use crate::trace::{Trace, Trinomial};
use crate::verify::check::{Check, ensure, product_of_powers, same};
use crate::verify::finish::quadratic::{both_roots, well_formed};

pub(crate) fn check(step: &Trinomial, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive(), true)
}

/// Checks the two values of z = xᵐ, and their cosine if they are not real. Any factors must
/// multiply back, and `with_factors` says that they may not be left out.
pub(crate) fn check_on(step: &Trinomial, polynomial: &IntPoly, with_factors: bool) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    let quadratic = as_quadratic(polynomial).ok_or("it is not a trinomial")?;
    same("the power", &step.power, &(polynomial.degree() / 2))?;
    both_roots(&step.values, &step.discriminant, &quadratic)?;
    ensure!(
        step.cosine.is_some() == (step.discriminant < 0),
        "the cosine goes with a negative discriminant"
    );
    if let Some(cosine) = &step.cosine {
        let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
        let squared = IntPoly::from_descending([a * c * 4, 0.into(), -b.pow(2)]);
        ensure!(
            well_formed(cosine)
                && cosine.put_into(&squared) == Rational::from(0).into()
                && cosine.sign() == -b.sign(),
            "the cosine is wrong"
        );
    }
    if with_factors || !step.factors.is_empty() {
        product_of_powers(
            step.factors
                .iter()
                .map(|factor| (&factor.coefficients, factor.multiplicity)),
            polynomial,
        )?;
    }
    Ok(())
}
