//! P = DQ + R, so P and R leave the same remainder on division by any factor of D.

use super::system::system;
use crate::Error;
use crate::algebra::Ring;
use crate::methods::lesson::Lesson;
use crate::methods::lettered::applied;
use crate::resources::remedy::Remedy;
use crate::trace::operands::KnownOfDividend;
use crate::trace::{AppliedCondition, Remainder, Trace};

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
    let mut factors = conditions.iter().map(|condition| condition.as_division().0);
    if let Some(stray) = factors.find(|factor| divisor.polynomial.divide_exactly(factor).is_none())
    {
        let message = format!(
            "{} is no factor of the divisor, so that condition says nothing about the remainder",
            stray.typed(divisor.variable)
        );
        return Err(Error::request(
            message,
            "give values at the divisor's roots, or remainders by its factors",
        ));
    }
    let form = Remainder::form_for(&divisor.polynomial, divisor.variable);
    let conditions: Vec<AppliedCondition> = conditions
        .iter()
        .cloned()
        .map(|condition| applied(&form, condition))
        .collect();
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
