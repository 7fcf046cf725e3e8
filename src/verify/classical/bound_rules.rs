//! Each rule's pair of bounds, and how many candidates it leaves.

use crate::algebra::Rational;
use crate::trace::{BoundRule, BoundRules, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::known_roots::all_candidates;
use crate::verify::search::bounds;

/// Checks each rule's bounds and the count of candidates between them, and then how near to 0 a
/// positive or a negative root can be.
pub(crate) fn check(step: &BoundRules, trace: &Trace) -> Check {
    let primitive = &trace.coefficients.primitive();
    let polynomial = &primitive.without_zero_roots().1;
    same("the polynomial", &step.polynomial, polynomial)?;
    let all = if step.candidates.is_some() {
        all_candidates(polynomial)?
    } else {
        Vec::new()
    };
    same(
        "the number of candidates",
        &step.candidates,
        &step.candidates.map(|_| all.len()),
    )?;
    // The last rule may be missing, so that a trace which was saved without it still passes.
    let all_rules = BoundRule::COMPARED.len();
    ensure!(
        (all_rules - 1..=all_rules).contains(&step.rules.len()),
        "a rule is missing or extra"
    );
    for (found, rule) in step.rules.iter().zip(BoundRule::COMPARED) {
        let inside = bounds::pair(&found.upper, &found.lower, rule, polynomial, &all)?;
        same(
            "the candidates left",
            &found.candidates_left,
            &step.candidates.map(|_| inside.len()),
        )?;
    }
    let smallest = [polynomial.clone(), polynomial.reflected()].map(|side| {
        let inverted = side.reversed().to_rational().monic();
        inverted
            .coefficients()
            .min()
            .filter(|least| least.sign() < 0)
            .map(|least| Rational::from(1) / (-least + 1))
    });
    same("the bounds from below", &step.smallest, &smallest)
}
