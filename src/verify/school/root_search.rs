//! That no candidate was passed over, and that each value and division is right.

use crate::algebra::{IntPoly, RatPoly, Rational, Ring};
use crate::trace::{DividedRoot, FailedTrial, RootSearch, Scheme, SolveOptions, TrialRound};
use crate::verify::check::{Check, ensure, same};
use crate::verify::classical::divide;
use crate::verify::search::candidates;

/// Checks the candidates, each round of trials, and the product that they lead to. A round divides
/// the last quotient, and goes on with the untried candidates that still fit its constant term and
/// leader.
pub(crate) fn check(step: &RootSearch, options: &SolveOptions) -> Check {
    candidates::listed(&step.candidates, &step.polynomial)?;
    ensure!(!step.rounds.is_empty(), "no candidate is tried");
    let mut untried = step.candidates.in_school_order();
    let mut dividend = Some(step.polynomial.to_rational());
    for round in &step.rounds {
        let polynomial = dividend.ok_or("a round follows one that found no root")?;
        let ends = polynomial.primitive();
        untried.retain(|value| {
            value.numerator().divides(&ends.coefficient(0))
                && value.denominator().divides(&ends.leader())
        });
        check_round(round, &polynomial, &untried, options)?;
        untried.drain(..round.failures.len());
        dividend = round
            .found
            .as_ref()
            .map(|found| found.division.quotient.clone());
    }
    same(
        "the product",
        &step.product,
        &TrialRound::product(&step.polynomial.to_rational(), &step.rounds),
    )
}

/// Checks that the numbers were tried in turn until one was a root or none was left, and that each
/// value and the division by the root are right.
pub(super) fn check_round(
    round: &TrialRound,
    dividend: &RatPoly,
    numbers: &[Rational],
    options: &SolveOptions,
) -> Check {
    same("the dividend", &round.dividend, dividend)?;
    let mut numbers = numbers.iter();
    for FailedTrial { at, value } in &round.failures {
        same("the next number to try", &Some(at), &numbers.next())?;
        same(
            format_args!("the value at {at}"),
            value,
            &dividend.value_at(at),
        )?;
        ensure!(*value != 0, "{at} is a root");
    }
    same(
        "the root",
        &round.found.as_ref().map(|found| &found.root),
        &numbers.next(),
    )?;
    let Some(DividedRoot {
        root,
        divisor,
        division,
    }) = &round.found
    else {
        return Ok(());
    };
    let factor = IntPoly::with_root(root).to_rational();
    let (right, scheme) = if options.long_division {
        (factor, Scheme::Long)
    } else {
        (factor.monic(), Scheme::Synthetic)
    };
    same("the divisor", divisor, &right)?;
    same("the scheme", &division.scheme, &scheme)?;
    ensure!(division.remainder.is_zero(), "{root} leaves a remainder");
    divide::check_on(division, dividend, divisor)
}
