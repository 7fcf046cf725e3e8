//! A division, by the identity f = gq + r, and then its stages or its row.

use crate::algebra::{RatPoly, Ring};
use crate::trace::{Division, Method, Scheme, SolveOptions, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::search::trials;

pub(crate) fn check(step: &Division, trace: &Trace) -> Check {
    let [f, g] = trace.polynomials();
    check_on(step, f, g)
}

/// Checks that f = gq + r with r of a lower degree than g, and then the scheme's own working: the
/// stages of a long division, or the row of a synthetic one or of Peletarius's.
pub(crate) fn check_on(step: &Division, f: &RatPoly, g: &RatPoly) -> Check {
    same(
        "the divisor times the quotient, plus the remainder",
        &(&(g * &step.quotient) + &step.remainder),
        f,
    )?;
    ensure!(
        step.remainder.ascending().len() <= g.degree(),
        "the remainder's degree is not below the divisor's"
    );
    ensure!(
        step.scheme == Scheme::Long || f.degree() >= g.degree(),
        "the scheme does not apply"
    );
    let powers = (0..=step.quotient.degree()).rev().filter(|&power| {
        step.scheme == Scheme::Long && !step.quotient.coefficient(power).is_zero()
    });
    let terms: Vec<RatPoly> = powers
        .map(|power| RatPoly::monomial(step.quotient.coefficient(power), power))
        .collect();
    same("the number of stages", &step.stages.len(), &terms.len())?;
    let mut rest = f;
    for (stage, term) in step.stages.iter().zip(&terms) {
        same("what a stage takes away", &stage.product, &(term * g))?;
        same("what a stage leaves", &stage.rest, &(rest - &stage.product))?;
        rest = &stage.rest;
    }
    let Some(row) = &step.row else {
        ensure!(
            matches!(step.scheme, Scheme::Long | Scheme::Undetermined),
            "the row is missing"
        );
        return Ok(());
    };
    ensure!(
        g.degree() == 1 && g.value_at(&row.candidate).is_zero() && !row.cells.is_empty(),
        "the row is not for the divisor's root"
    );
    match step.scheme {
        Scheme::Synthetic => trials::row(
            row,
            f,
            &SolveOptions {
                method: Method::Ruffini,
                ..SolveOptions::default()
            },
        ),
        Scheme::Peletarius => {
            trials::row(row, &f.primitive().to_rational(), &SolveOptions::default())
        }
        _ => Err("this scheme has no row".into()),
    }
}
