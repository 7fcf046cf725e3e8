//! Sylvester's determinant, which is 0 exactly when two polynomials share a root.

use crate::Error;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::{determinant, sylvester};
use crate::algebra::{RatPoly, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::OneOrTwo;
use crate::trace::{Resultant, Trace};

/// The resultant of two polynomials, or the discriminant of one.
pub(crate) fn work(asked: &OneOrTwo, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.first.polynomial;
    Ok(asked.traced(match &asked.second {
        Some(second) => resultant(f, &second.polynomial),
        None => discriminant(f),
    }))
}

fn resultant(f: &RatPoly, g: &RatPoly) -> Resultant {
    let gcd = monic_gcd(f, g);
    let subresultants = (0..=gcd.degree())
        .map(|k| determinant(sylvester(f, g, k)))
        .collect();
    Resultant {
        matrix: sylvester(f, g, 0),
        subresultants,
        gcd,
        discriminant: None,
    }
}

fn discriminant(f: &RatPoly) -> Resultant {
    let step = resultant(f, &f.derivative());
    let discriminant =
        (&step.subresultants[0] / f.leader()).alternate(f.degree() * (f.degree() - 1) / 2);
    Resultant {
        discriminant: Some(discriminant),
        ..step
    }
}
