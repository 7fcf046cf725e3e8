//! A polynomial of combined roots, by their power sums.

use crate::algebra::determinant::resultant;
use crate::algebra::symmetric::{from_power_sums, power_sum_of_sums};
use crate::algebra::{BiPoly, RatPoly, Rational, Ring, symmetric};
use crate::trace::{Combination, Operation, Trace};
use crate::verify::check::{Check, ensure, proportional, same};

/// Checks the new polynomial by the power sums of its roots, which need no resultant. If the step
/// has a partner polynomial, its resultant with f must then give the same.
pub(crate) fn check(step: &Combination, trace: &Trace) -> Check {
    let (f, second) = (&trace.coefficients, trace.second.as_ref());
    let operation = step.operation;
    ensure!(
        operation.takes_two() == second.is_some()
            && step.by.is_some() == (second.is_none() && operation != Operation::Inverse),
        "the operation has the wrong operands"
    );
    let by = step.by.clone().unwrap_or(1.into());
    ensure!(
        operation != Operation::Scale || !by.is_zero(),
        "roots cannot be scaled by 0"
    );
    let exponent = by
        .to_i64()
        .filter(|k| (1..=12).contains(k))
        .map(|k| k as usize)
        .ok_or("the exponent is out of range");
    let g = second
        .cloned()
        .unwrap_or_else(|| RatPoly::from_descending([1.into(), -&by]));
    ensure!(
        !matches!(operation, Operation::Quotient | Operation::Inverse)
            || !second.unwrap_or(f).coefficient(0).is_zero(),
        "0 has no inverse"
    );
    let degree = f.degree() * g.degree();
    let sums = |polynomial: &RatPoly| symmetric::power_sums(polynomial, degree);
    let added = |g: &RatPoly| {
        (1..=degree)
            .map(|k| power_sum_of_sums(&sums(f), &sums(g), k))
            .collect()
    };
    let multiplied = |g: &RatPoly| {
        sums(f)
            .into_iter()
            .zip(sums(g))
            .skip(1)
            .map(|(left, right)| left * right)
            .collect()
    };
    let right: Vec<Rational> = match operation {
        Operation::Sum | Operation::Shift => added(&g),
        Operation::Difference => added(&g.reflected()),
        Operation::Product | Operation::Scale => multiplied(&g),
        Operation::Quotient => multiplied(&g.reversed()),
        Operation::Inverse => sums(&f.reversed()).split_off(1),
        Operation::Power => symmetric::power_sums(f, degree * exponent?)
            .into_iter()
            .step_by(exponent?)
            .skip(1)
            .collect(),
        Operation::Root => {
            let (k, sums) = (exponent?, sums(f));
            (1..=degree * k)
                .map(|power| {
                    if power % k == 0 {
                        &sums[power / k] * &by
                    } else {
                        0.into()
                    }
                })
                .collect()
        }
    };
    same("the new polynomial", &step.result, &from_power_sums(&right))?;
    ensure!(
        step.partner.is_some() == (operation.takes_two() || operation == Operation::Power),
        "the second polynomial of the resultant is missing or extra"
    );
    let Some(partner) = &step.partner else {
        return Ok(());
    };
    let small = partner.degree() <= 12 && partner.coefficients().all(|term| term.degree() <= 12);
    ensure!(
        small && proportional(&resultant(&BiPoly::from_outer(f), partner), &step.result),
        "the resultant is not the new polynomial"
    );
    Ok(())
}
