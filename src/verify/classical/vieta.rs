//! Viète's relations, by building the polynomial back from the sums.

use crate::algebra::{RatPoly, Rational, Ring};
use crate::trace::{Trace, Vieta};
use crate::verify::check::{Check, same};
use crate::verify::known_roots::roots_with_repeats;

pub(crate) fn check(step: &Vieta, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    let rebuilt = RatPoly::from_descending(
        [Rational::from(1)]
            .iter()
            .chain(&step.sums)
            .enumerate()
            .map(|(k, sum)| sum.clone().alternate(k)),
    );
    same("the polynomial with these sums", &rebuilt, &f.monic())?;
    same(
        "the roots",
        &step.roots,
        &Some(roots_with_repeats(&f.primitive()))
            .filter(|roots| roots.len() == f.degree())
            .unwrap_or_default(),
    )
}
