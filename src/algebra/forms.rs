//! The shapes of polynomial whose roots can be written down.

use super::{IntPoly, Ring};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Binomial,
    Trinomial,
    Reciprocal,
}

/// The powers that occur, ascending.
pub(crate) fn powers(polynomial: &IntPoly) -> Vec<usize> {
    (0..=polynomial.degree())
        .filter(|&power| !polynomial.coefficient(power).is_zero())
        .collect()
}

/// axⁿ + b
pub(crate) fn is_binomial(polynomial: &IntPoly) -> bool {
    powers(polynomial) == [0, polynomial.degree()]
}

/// Ax²ᵐ + Bxᵐ + C as the quadratic Az² + Bz + C.
pub(crate) fn as_quadratic(polynomial: &IntPoly) -> Option<IntPoly> {
    let half = polynomial.degree() / 2;
    (powers(polynomial) == [0, half, 2 * half]).then(|| {
        IntPoly::from_ascending((0..3).map(|k| polynomial.coefficient(k * half)).collect())
    })
}

/// Reversing the coefficients gives ±f.
pub(crate) fn is_reciprocal(polynomial: &IntPoly) -> bool {
    let reversed = polynomial.reversed();
    reversed == *polynomial || -reversed == *polynomial
}

/// Which of an equation and its factors of degree 3 or more have exact roots by their form. A
/// binomial equation is taken whole. Beyond degree 4, an irreducible reciprocal factor reduces to
/// no quadratic.
pub(crate) fn solvable<'a>(
    whole: &'a IntPoly,
    factors: &[&'a IntPoly],
) -> Vec<(Form, &'a IntPoly)> {
    if !factors.is_empty() && is_binomial(whole) {
        return vec![(Form::Binomial, whole)];
    }
    let form = |factor: &IntPoly| {
        if is_binomial(factor) {
            Some(Form::Binomial)
        } else if as_quadratic(factor).is_some() {
            Some(Form::Trinomial)
        } else if factor.degree() == 4 && is_reciprocal(factor) {
            Some(Form::Reciprocal)
        } else {
            None
        }
    };
    factors
        .iter()
        .filter_map(|&factor| Some((form(factor)?, factor)))
        .collect()
}

/// The cubic and quartic factors that have none of these forms.
pub(crate) fn for_radicals<'a>(
    equation: &IntPoly,
    factors: impl Iterator<Item = &'a IntPoly>,
) -> Vec<&'a IntPoly> {
    let whole = equation.without_zero_roots().1;
    factors
        .filter(|factor| matches!(factor.degree(), 3 | 4) && solvable(&whole, &[factor]).is_empty())
        .collect()
}
