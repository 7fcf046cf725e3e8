//! Newton's method of divisors, column by column.

use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::{DivisorMethod, Trace, in_trial_order};
use crate::verify::check::{Check, ensure, same};
use crate::verify::known_roots::{all_candidates, roots_with_repeats};

/// Checks the monic polynomial, its bounds and its list of divisors. Each divisor that is worth
/// trying must then have its columns, in order, and the roots must be all the rational ones.
pub(crate) fn check(step: &DivisorMethod, trace: &Trace) -> Check {
    let primitive = &trace.coefficients.primitive();
    let (polynomial, monic) = (primitive.without_zero_roots().1, &step.monic);
    same("the scale", &step.scale, &polynomial.leader())?;
    ensure!(
        monic.leader() == 1
            && monic.degree() == polynomial.degree()
            && monic
                .composed(&IntPoly::monomial(step.scale.clone(), 1))
                .primitive()
                == polynomial,
        "the substitution is wrong"
    );
    for (side, bound) in [
        (monic.reflected().with_positive_leader(), -&step.bounds[0]),
        (monic.clone(), step.bounds[1].clone()),
    ] {
        let passes = |at: Integer| {
            at > 0
                && side.divide(&IntPoly::with_root(&at.into())).is_some_and(
                    |(quotient, remainder)| {
                        quotient.coefficients().all(|term| *term >= 0) && remainder.leader() > 0
                    },
                )
        };
        ensure!(
            passes(bound.clone()) && !passes(&bound - 1),
            "{bound} is not Laguerre's bound"
        );
    }
    same(
        "the values at 1 and −1",
        &step.unit_values,
        &[1, -1].map(|unit| monic.value_at(&unit.into())),
    )?;
    let within =
        |value: &Integer| step.bounds[0] < *value && *value < step.bounds[1] && value.abs() != 1;
    same(
        "the divisors",
        &step.divisors,
        &in_trial_order(all_candidates(monic)?)
            .iter()
            .map(Rational::numerator)
            .filter(within)
            .collect(),
    )?;
    let units = [1, -1].map(Integer::from);
    let (mut columns, mut dividend) = (step.columns.iter(), monic.clone());
    for divisor in units.iter().chain(&step.divisors) {
        let worth_trying = if divisor.abs() == 1 {
            monic.value_at(divisor).is_zero()
        } else {
            units
                .iter()
                .zip(&step.unit_values)
                .all(|(unit, value)| (divisor - unit).divides(value))
        };
        while worth_trying && dividend.degree() > 0 {
            let column = columns
                .next()
                .filter(|column| column.divisor == *divisor && column.dividend == dividend)
                .ok_or_else(|| format!("a column for {divisor} is missing"))?;
            let mut carried = Rational::from(0);
            for (quotient, term) in column.quotients.iter().zip(dividend.ascending()) {
                ensure!(
                    carried.is_integer()
                        && quotient * Rational::from(divisor) == carried + Rational::from(term),
                    "a quotient for {divisor} is wrong"
                );
                carried = quotient.clone();
            }
            ensure!(
                column.quotients.len() == dividend.degree()
                    || column.quotients.len() < dividend.degree() && !carried.is_integer(),
                "the column for {divisor} has the wrong length"
            );
            let quotient = dividend.cofactor(&IntPoly::with_root(&divisor.into()));
            same(
                format_args!("whether {divisor} is a root"),
                &column.is_root,
                &quotient.is_some(),
            )?;
            let Some(quotient) = quotient else { break };
            dividend = quotient;
        }
    }
    ensure!(columns.next().is_none(), "there is a column too many");
    same("the roots", &step.roots, &roots_with_repeats(primitive))
}
