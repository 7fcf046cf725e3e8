//! P = DQ + R, so P and R leave the same remainder on division by any factor of D.

use super::system::system;
use crate::Error;
use crate::algebra::{Expression, Ring};
use crate::input::ExplainOptions;
use crate::methods::operands::{applied, conditions, subject, traced};
use crate::resources::remedy::Remedy;
use crate::trace::{AppliedCondition, Remainder, Topic, Trace};

pub(crate) fn remainder(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let problem = subject(Topic::Remainder, text)?;
    let given = conditions(Topic::Remainder, problem.variable, options)?;
    if given.is_empty() {
        return Err(Error::request(
            "nothing is said about the polynomial that is divided",
            Remedy::SomeConditions,
        ));
    }
    let mut divisors = given.iter().map(|condition| condition.as_division().0);
    if let Some(stray) =
        divisors.find(|divisor| problem.polynomial.divide_exactly(divisor).is_none())
    {
        let message = format!(
            "{} is no factor of the divisor, so that condition says nothing about the remainder",
            stray.typed(problem.variable)
        );
        return Err(Error::request(
            message,
            "give values at the divisor's roots, or remainders by its factors",
        ));
    }
    let form = Remainder::form_for(&problem.polynomial, problem.variable);
    let conditions: Vec<AppliedCondition> = given
        .into_iter()
        .map(|condition| applied(&form, condition))
        .collect();
    let equations = conditions
        .iter()
        .flat_map(AppliedCondition::equations)
        .collect();
    let system = system(form.letters().into_iter().collect(), equations, options)?;
    let typed = problem
        .as_typed()
        .filter(|typed| typed.right == Expression::Number(0.into()));
    Ok(Trace {
        typed,
        ..traced(
            &problem,
            Remainder {
                form,
                conditions,
                system,
            },
        )
    })
}
