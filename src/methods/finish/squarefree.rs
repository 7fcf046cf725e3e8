//! Repeated factors: a root of multiplicity k is one of multiplicity k − 1 of the derivative.

use crate::Error;
use crate::algebra::IntPoly;
use crate::algebra::gcd::parts_by_multiplicity;
use crate::methods::lesson::Lesson;
use crate::trace::operands::Given;
use crate::trace::{Squarefree, SquarefreeRow, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(squarefree(given.polynomial.primitive())))
}

/// Needs a primitive polynomial. The table is built from its last row up, as Yun's parts give every
/// Dₖ by multiplication alone.
pub(crate) fn squarefree(polynomial: IntPoly) -> Squarefree {
    let mut rows: Vec<SquarefreeRow> = Vec::new();
    for factor in parts_by_multiplicity(&polynomial).into_iter().rev() {
        let (gcd, quotient) = match rows.last() {
            Some(below) => (&below.gcd * &below.quotient, &below.quotient * &factor),
            None => (IntPoly::of(&[1]), factor.clone()),
        };
        rows.push(SquarefreeRow {
            gcd,
            quotient,
            factor,
        });
    }
    rows.reverse();
    Squarefree { polynomial, rows }
}
