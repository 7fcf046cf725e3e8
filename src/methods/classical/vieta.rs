//! Viète's relations. Expanding aₙ(x − x₁)…(x − xₙ) shows that the sum of all products of k roots
//! is (−1)ᵏ aₙ₋ₖ/aₙ.

use crate::Error;
use crate::algebra::{RatPoly, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Given;
use crate::trace::{Factor, Trace, Vieta};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(vieta(&given.polynomial)))
}

pub(crate) fn vieta(f: &RatPoly) -> Vieta {
    let sums = f
        .monic()
        .coefficients()
        .enumerate()
        .skip(1)
        .map(|(k, term)| term.clone().alternate(k))
        .collect();
    let mut roots = Vec::new();
    for factor in Factor::all_of(&f.primitive()) {
        let [constant, leader] = factor.coefficients.ascending() else {
            return Vieta {
                sums,
                roots: Vec::new(),
            };
        };
        roots.extend(std::iter::repeat_n(
            Rational::new(-constant, leader.clone()),
            factor.multiplicity,
        ));
    }
    roots.sort();
    Vieta { sums, roots }
}
