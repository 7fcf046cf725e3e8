//! A product, as the sum of the first polynomial times each term of the second.

use crate::Error;
use crate::algebra::RatPoly;
use crate::methods::lesson::Lesson;
use crate::trace::operands::Pair;
use crate::trace::{Product, Trace};

pub(crate) fn work(pair: &Pair, _: Lesson<'_>) -> Result<Trace, Error> {
    let [f, g] = pair.polynomials();
    Ok(pair.traced(multiply(f, g)))
}

fn multiply(f: &RatPoly, g: &RatPoly) -> Product {
    let partials: Vec<RatPoly> = g
        .ascending()
        .iter()
        .enumerate()
        .map(|(power, term)| f * &RatPoly::monomial(term.clone(), power))
        .collect();
    Product {
        result: partials
            .iter()
            .fold(RatPoly::of(&[]), |sum, partial| &sum + partial),
        partials,
    }
}
