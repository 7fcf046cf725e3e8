//! P = DQ + R, so P and R leave the same remainder on division by any factor of D.

use super::system::system;
use crate::Error;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::{Lettered, Ring};
use crate::methods::lesson::Lesson;
use crate::methods::lettered::applied;
use crate::resources::remedy::Remedy;
use crate::trace::operands::{Given, KnownOfDividend};
use crate::trace::{AppliedCondition, Condition, Remainder, Trace};

/// Gives the remainder a letter for each coefficient, and solves the equations that the conditions
/// make for them.
pub(crate) fn work(asked: &KnownOfDividend, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let KnownOfDividend {
        divisor,
        conditions,
    } = asked;
    if conditions.is_empty() {
        return Err(Error::request(
            "nothing is said about the polynomial that is divided",
            Remedy::SomeConditions,
        ));
    }
    check_agreement(conditions, divisor)?;
    let form = Remainder::form_for(&divisor.polynomial, divisor.variable);
    let conditions: Vec<AppliedCondition> = conditions
        .iter()
        .map(|stated| for_factor(stated, divisor, &form))
        .collect::<Result<_, _>>()?;
    let equations = conditions
        .iter()
        .flat_map(AppliedCondition::equations)
        .collect();
    let system = system(
        form.letters().into_iter().collect(),
        equations,
        lesson.class,
    )?;
    Ok(Trace {
        typed: divisor.typed_expression(),
        ..divisor.traced(Remainder {
            form,
            conditions,
            system,
        })
    })
}

/// Applies what a condition says of the factor that its divisor shares with D.
fn for_factor(
    stated: &Condition,
    divisor: &Given,
    form: &Lettered,
) -> Result<AppliedCondition, Error> {
    let (own, remainder) = stated.as_division();
    let shared = monic_gcd(&own, &divisor.polynomial);
    if shared.degree() == own.degree() {
        return Ok(applied(form, stated.clone()));
    }
    if shared.degree() == 0 {
        let message = format!(
            "{} has no factor in common with the divisor, so that condition says nothing about the remainder",
            own.typed(divisor.variable)
        );
        return Err(Error::request(
            message,
            "give values at the divisor's roots, or remainders by its factors",
        ));
    }
    let (_, remainder) = remainder.divide(&shared).expect("the factor is not 0");
    let follows = Condition::Remainder {
        divisor: shared,
        remainder,
    };
    Ok(AppliedCondition {
        stated: Some(stated.clone()),
        ..applied(form, follows)
    })
}

/// Refuses two conditions that clash outside the factors of D, where the system would not see it.
fn check_agreement(conditions: &[Condition], divisor: &Given) -> Result<(), Error> {
    let divisions: Vec<_> = conditions.iter().map(Condition::as_division).collect();
    for (place, (first, its_remainder)) in divisions.iter().enumerate() {
        for (second, other_remainder) in &divisions[..place] {
            let shared = monic_gcd(first, second);
            let is_seen = divisor.polynomial.divide_exactly(&shared).is_some();
            if !is_seen
                && (its_remainder - other_remainder)
                    .divide_exactly(&shared)
                    .is_none()
            {
                let message = format!(
                    "two conditions give different remainders on division by {}",
                    shared.typed(divisor.variable)
                );
                return Err(Error::request(message, "check the given remainders"));
            }
        }
    }
    Ok(())
}
