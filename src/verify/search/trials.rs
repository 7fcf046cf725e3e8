//! Division rows, cell by cell.

use crate::algebra::{IntPoly, RatPoly, Rational, Ring};
use crate::trace::{Divisor, Method, RationalRoot, SolveOptions, Trial, Trials, Verdict};
use crate::verify::check::{Check, ensure, same};

/// Checks a run of trials, with its roots and its quotient. Every candidate of the pool must be
/// tried until it fails, or be left untried when the trials stop.
pub(crate) fn run(
    step: &Trials,
    dividend: &IntPoly,
    pool: &[Rational],
    options: &SolveOptions,
) -> Check {
    same("the dividend", &step.dividend, dividend)?;
    let mut quotient = dividend.clone();
    let (mut rows, mut roots, mut untried) = (step.rows.iter(), Vec::new(), Vec::new());
    for candidate in pool {
        let mut multiplicity = 0;
        if options.stops_at(quotient.degree()) {
            untried.push(candidate.clone());
        }
        while !options.stops_at(quotient.degree()) {
            let trial = rows
                .next()
                .filter(|row| row.candidate == *candidate)
                .ok_or_else(|| format!("a row for {candidate} is missing"))?;
            row(trial, &quotient.to_rational(), options)?;
            let Some(next) = trial.quotient(quotient.degree()) else {
                break;
            };
            quotient = next;
            multiplicity += 1;
        }
        roots.extend((multiplicity > 0).then(|| RationalRoot {
            value: candidate.clone(),
            multiplicity,
        }));
    }
    ensure!(rows.next().is_none(), "there is a row too many");
    same("the untried candidates", &step.untried, &untried)?;
    same("the roots", &step.roots, &roots)?;
    same("the quotient", &step.quotient, &quotient)
}

/// Checks the cells and the verdict of one row by multiplying back. For the divisor βx − α, each
/// coefficient aₖ of the dividend must equal β·bₖ₋₁ − α·bₖ, where the bₖ are those of the quotient.
pub(crate) fn row(trial: &Trial, dividend: &RatPoly, options: &SolveOptions) -> Check {
    let Trial {
        candidate,
        cells,
        verdict,
    } = trial;
    let (p, q, degree) = (
        candidate.numerator(),
        candidate.denominator(),
        dividend.degree(),
    );
    if matches!(verdict, Verdict::SkipConstant | Verdict::SkipLeader) {
        let (divisor, multiple) = if *verdict == Verdict::SkipConstant {
            (p, dividend.coefficient(0))
        } else {
            (q, dividend.leader())
        };
        ensure!(
            cells.is_empty() && !divisor.divides(&multiple.numerator()),
            "{candidate} is skipped, but {divisor} divides {multiple}"
        );
        return Ok(());
    }
    let (beta, alpha) = if options.effective_divisor() == Divisor::Monic {
        (1.into(), candidate.clone())
    } else {
        (Rational::from(q), Rational::from(p))
    };
    let zero = Rational::from(0);
    let wrong_cell =
        |index: usize| format!("cell {} of the row for {candidate} is wrong", index + 1);
    let right = if options.method == Method::Ruffini {
        ensure!(
            degree > 0 && cells.len() == degree + 1,
            "the row for {candidate} has the wrong length"
        );
        for (index, (term, before)) in dividend
            .coefficients()
            .zip([&zero].into_iter().chain(cells))
            .enumerate()
        {
            let scaled = if index == degree {
                cells[index].clone()
            } else {
                &beta * &cells[index]
            };
            ensure!(scaled - &alpha * before == *term, "{}", wrong_cell(index));
        }
        if cells[degree].is_zero() {
            Verdict::Root
        } else {
            Verdict::Remainder
        }
    } else {
        ensure!(
            !alpha.is_zero() && (1..=degree).contains(&cells.len()),
            "the row for {candidate} has the wrong length"
        );
        for (index, term) in (0..cells.len()).rev().zip(dividend.ascending()) {
            let before = cells.get(index + 1).unwrap_or(&zero);
            ensure!(
                before.is_integer() && &beta * before - &alpha * &cells[index] == *term,
                "{}",
                wrong_cell(index)
            );
        }
        ensure!(
            cells.len() == degree || !cells[0].is_integer(),
            "the row for {candidate} stops too early"
        );
        match cells[0].is_integer() {
            false => Verdict::Fraction,
            true if &beta * &cells[0] == dividend.leader() => Verdict::Root,
            true => Verdict::Mismatch,
        }
    };
    same(format_args!("the verdict on {candidate}"), verdict, &right)
}
