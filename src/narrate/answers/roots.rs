//! Lists of roots and products of factors, as many steps write them.

use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::document::{Formula, Text};
use crate::narrate::writer::{Writer, conclude, text};
use crate::trace::{Factor, Factored, Power, RationalRoot};

fn root_of(factor: &IntPoly) -> Option<Rational> {
    (factor.degree() == 1).then(|| Rational::new(-factor.coefficient(0), factor.leader()))
}

/// The factors in the order in which they are written: x first, then the factors of the integer
/// roots, those of the fractions, and the rest.
pub(crate) fn in_reading_order(factors: &[Factor]) -> Vec<&Factor> {
    let mut ordered: Vec<&Factor> = factors.iter().collect();
    ordered.sort_by_cached_key(|factor| {
        (
            factor.coefficients.degree(),
            root_of(&factor.coefficients).map(|root| (root != 0, !root.is_integer(), root)),
        )
    });
    ordered
}

/// The constant times the factors, each written with integer coefficients.
pub(crate) fn factored(variable: char, constant: &Rational, factors: &[Factor]) -> Formula {
    Formula::product(
        constant,
        in_reading_order(factors)
            .into_iter()
            .map(|factor| {
                (
                    Formula::polynomial(&factor.coefficients, variable),
                    factor.multiplicity,
                )
            })
            .collect(),
    )
}

/// Values in a row, each with its multiplicity if it repeats.
pub(crate) fn with_multiplicities(
    writer: &Writer<'_>,
    values: impl IntoIterator<Item = (Formula, usize)>,
) -> Text {
    let values: Vec<(Formula, usize)> = values.into_iter().collect();
    if values.iter().all(|(_, multiplicity)| *multiplicity == 1) {
        return writer.all_of(values.into_iter().map(|(value, _)| value));
    }
    let one = |(value, multiplicity): (Formula, usize)| {
        text!(writer, "root-repeated", value = value, count = multiplicity)
    };
    writer.all_of_texts(values.into_iter().map(one).collect())
}

pub(crate) fn rational_roots(writer: &Writer<'_>, roots: &[RationalRoot]) -> Text {
    with_multiplicities(
        writer,
        roots
            .iter()
            .map(|root| ((&root.value).into(), root.multiplicity)),
    )
}

pub(crate) fn conclude_rational_roots(writer: &mut Writer<'_>, roots: &[RationalRoot]) {
    conclude!(
        writer,
        "answer-rational",
        count = roots.len(),
        roots = rational_roots(writer, roots)
    );
}

/// A product of the school route, with any power of x first.
pub(crate) fn written_product(variable: char, product: &Factored) -> Formula {
    let mut factors: Vec<&Power> = product.factors.iter().collect();
    factors.sort_by_key(|factor| factor.base != RatPoly::of(&[1, 0]));
    let written = |factor: &Power| (Formula::polynomial(&factor.base, variable), factor.exponent);
    Formula::product(
        &product.constant,
        factors.into_iter().map(written).collect(),
    )
}
