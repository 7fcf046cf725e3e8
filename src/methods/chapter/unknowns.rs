//! Finds unknown coefficients. Each condition is a remainder, and two polynomials are equal when
//! all their coefficients are, so both give equations in the letters.

use std::collections::BTreeSet;

use super::system::system;
use crate::Error;
use crate::algebra::{Lettered, RatPoly};
use crate::methods::lesson::Lesson;
use crate::methods::lettered::{applied, sides};
use crate::resources::remedy::Remedy;
use crate::trace::operands::WithUnknowns;
use crate::trace::{AppliedCondition, Topic, Trace, Unknowns};

/// Makes equations in the letters from the identity and from each condition, and solves them.
pub(crate) fn work(asked: &WithUnknowns, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let (variable, given) = (asked.variable, &asked.conditions);
    let sides = sides(Topic::Unknowns, &asked.typed, variable)?;
    let letters: BTreeSet<char> = sides.iter().flat_map(Lettered::letters).collect();
    if letters.is_empty() {
        return Err(Error::request(
            "there is no unknown coefficient",
            Remedy::Applies("explain value"),
        ));
    }
    let is_identity = asked.is_identity;
    if !is_identity && given.is_empty() {
        return Err(Error::request(
            "nothing is said about the unknowns",
            Remedy::SomeConditions,
        ));
    }
    let conditions: Vec<AppliedCondition> = given
        .iter()
        .cloned()
        .map(|condition| applied(&sides[0], condition))
        .collect();
    let mut equations = if is_identity {
        Unknowns::identity_equations(&sides)
    } else {
        Vec::new()
    };
    equations.extend(conditions.iter().flat_map(AppliedCondition::equations));
    let system = system(letters.into_iter().collect(), equations, lesson.class)?;
    let step = Unknowns {
        typed: asked.typed.clone(),
        is_identity,
        sides,
        conditions,
        system,
    };
    Ok(Trace::new(variable, RatPoly::of(&[]), vec![step.into()]))
}
