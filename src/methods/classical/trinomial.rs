//! Trinomial equations. Ax²ᵐ + Bxᵐ + C is a quadratic in z = xᵐ, and each z leaves a binomial
//! equation.

use crate::Error;
use crate::algebra::forms::as_quadratic;
use crate::algebra::{IntPoly, Rational, Surd, discriminant};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::wrong_form;
use crate::trace::operands::Given;
use crate::trace::{Factor, Trace, Trinomial};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    let primitive = given.polynomial.primitive();
    let refusal = || {
        wrong_form(
            "trinomial: it is not of the form Ax^(2m) + Bx^m + C",
            &primitive,
        )
    };
    Ok(given.traced(with_factors(&primitive).ok_or_else(refusal)?))
}

pub(crate) fn trinomial(polynomial: &IntPoly) -> Option<Trinomial> {
    let quadratic = as_quadratic(polynomial)?;
    let discriminant = discriminant(&quadratic);
    let ends = quadratic.leader() * quadratic.coefficient(0);
    let cosine = (discriminant < 0).then(|| {
        Surd::new(
            0.into(),
            Rational::new(-quadratic.coefficient(1), &ends * 2),
            &ends,
        )
    });
    Some(Trinomial {
        polynomial: polynomial.clone(),
        power: polynomial.degree() / 2,
        discriminant,
        values: Surd::quadratic_roots(&quadratic),
        cosine,
        factors: Vec::new(),
    })
}

fn with_factors(polynomial: &IntPoly) -> Option<Trinomial> {
    trinomial(polynomial).map(|step| Trinomial {
        factors: Factor::all_of(polynomial),
        ..step
    })
}
