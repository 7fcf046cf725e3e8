//! Every rule for bounds on the same polynomial.

use crate::Error;
use crate::algebra::{IntPoly, Rational};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::too_long;
use crate::methods::search::bounds::bounds;
use crate::methods::search::candidates::candidates;
use crate::resources::remedy::Remedy;
use crate::trace::operands::Given;
use crate::trace::{BoundRule, BoundRules, RuleBounds, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(bound_rules(&given.polynomial.primitive())?))
}

/// Bounds the roots other than 0 by each rule in turn, and counts the candidates that each leaves.
/// It also finds how near to 0 a positive or a negative root can be.
fn bound_rules(primitive: &IntPoly) -> Result<BoundRules, Error> {
    let (_, polynomial) = primitive.without_zero_roots();
    if polynomial.degree() == 0 {
        return Err(Error::request(
            "the only root is 0, so there is nothing to bound",
            Remedy::Applies("solve"),
        ));
    }
    let listed = candidates(&polynomial).ok().map(|step| step.all());
    let by_rule = |rule| {
        let step = bounds(&polynomial, rule, listed.as_deref().unwrap_or_default())
            .ok_or_else(|| too_long("the rows have too many digits"))?;
        let candidates_left = listed
            .as_ref()
            .map(|_| step.integers.len() + step.fractions.len());
        Ok(RuleBounds {
            upper: step.upper,
            lower: step.lower,
            candidates_left,
        })
    };
    let rules = BoundRule::COMPARED
        .into_iter()
        .map(by_rule)
        .collect::<Result<_, Error>>()?;
    let smallest = [
        smallest_root(&polynomial),
        smallest_root(&polynomial.reflected()),
    ];
    Ok(BoundRules {
        candidates: listed.map(|all| all.len()),
        rules,
        smallest,
        polynomial,
    })
}

/// A lower bound on the positive roots, by Maclaurin's rule on the reversed polynomial. `None` if
/// no coefficient differs in sign from the constant, as there is then no positive root.
fn smallest_root(polynomial: &IntPoly) -> Option<Rational> {
    let constant = polynomial.coefficient(0);
    let opposite = polynomial
        .coefficients()
        .filter(|term| term.sign() == -constant.sign())
        .map(|term| term.abs())
        .max()?;
    Some(Rational::new(constant.abs(), constant.abs() + opposite))
}
