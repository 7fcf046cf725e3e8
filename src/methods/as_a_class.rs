//! The divisions and equations within an exercise, worked as the class works them.

use super::classical::divide::divide;
use super::solve::solve_given;
use crate::Error;
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::trace::operands::Given;
use crate::trace::{Division, Scheme, School, SolveOptions, Trace};

/// Divides by x − `at`. The dividend must not be constant.
pub(super) fn class_division(
    dividend: &RatPoly,
    at: &Rational,
    class: &SolveOptions,
) -> Result<Division, Error> {
    let scheme = if class.long_division {
        Scheme::Long
    } else {
        Scheme::Synthetic
    };
    divide(
        dividend,
        &IntPoly::with_root(at).to_rational().monic(),
        scheme,
    )
}

/// Solves or factors the polynomial on the school route, over the real numbers.
pub(super) fn nested(given: &Given, class: &SolveOptions, factoring: bool) -> Trace {
    let mut working = class.clone().for_real_factors();
    working.school = working.school.map(|school| School {
        factoring,
        ..school
    });
    solve_given(given.clone(), None, &working)
}
