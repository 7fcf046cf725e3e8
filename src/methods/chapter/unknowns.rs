//! Finds unknown coefficients. Each condition is a remainder, and two polynomials are equal when all
//! their coefficients are, so both give equations in the letters.

use std::collections::BTreeSet;

use super::system::system;
use crate::Error;
use crate::algebra::{Lettered, RatPoly, Ring};
use crate::input::ExplainOptions;
use crate::methods::operands::{applied, conditions, lettered, variable};
use crate::resources::remedy::Remedy;
use crate::trace::{AppliedCondition, Topic, Trace, Unknowns};

pub(crate) fn unknowns(text: &str, options: &ExplainOptions) -> Result<Trace, Error> {
    let variable = variable(options)?;
    let (typed, sides) = lettered(Topic::Unknowns, text, variable)?;
    let letters: BTreeSet<char> = sides.iter().flat_map(Lettered::letters).collect();
    if letters.is_empty() {
        return Err(Error::request(
            "there is no unknown coefficient",
            Remedy::Applies("explain value"),
        ));
    }
    let given = conditions(Topic::Unknowns, variable, options)?;
    // With conditions, "P = 0" is the equation whose roots they speak of.
    let is_identity = typed.has_two_sides && (given.is_empty() || !sides[1].is_zero());
    if !is_identity && given.is_empty() {
        return Err(Error::request(
            "nothing is said about the unknowns",
            Remedy::SomeConditions,
        ));
    }
    let conditions: Vec<AppliedCondition> = given
        .into_iter()
        .map(|condition| applied(&sides[0], condition))
        .collect();
    let mut equations = if is_identity {
        Unknowns::identity_equations(&sides)
    } else {
        Vec::new()
    };
    equations.extend(conditions.iter().flat_map(AppliedCondition::equations));
    let system = system(letters.into_iter().collect(), equations, options)?;
    let step = Unknowns {
        typed: typed.equation,
        is_identity,
        sides,
        conditions,
        system,
    };
    Ok(Trace::new(variable, RatPoly::of(&[]), vec![step.into()]))
}
