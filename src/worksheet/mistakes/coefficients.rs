//! Mistakes in reading the coefficients: the candidates, and Viète's sums.

use super::recipe::{Mistakes, in_copying};
use crate::algebra::divisors::{divisors, factorisation};
use crate::algebra::{IntPoly, Integer, RatPoly, Rational, Ring};
use crate::trace::Mistake::{
    DenominatorLost, DivisorLost, FractionInverted, LeaderIgnored, NegativesLost, OrderReversed,
    ResultSign, SumSigns, WrongCoefficient, ZeroListed,
};
use crate::trace::{Candidates, Proposal, Symmetric};

/// The most candidates in a multiple-choice problem. A longer list could not be compared with
/// another at a glance.
const MOST_CANDIDATES: usize = 100;

/// The mistakes in listing the candidates p/q, such as swapping p and q, missing a divisor or
/// leaving out the negative ones. `None` if the right list is too long to be an option.
pub(crate) fn candidates(step: &Candidates, polynomial: IntPoly) -> Option<Mistakes<'_>> {
    let mut slips = [FractionInverted, DenominatorLost, NegativesLost, ZeroListed]
        .map(|mistake| mistake.anywhere())
        .to_vec();
    slips.extend(
        [Integer::from(1), step.constant.number.clone()].map(|divisor| DivisorLost.at(divisor)),
    );
    slips.extend(
        [1, polynomial.degree() - 1].map(|power| WrongCoefficient.at(Rational::from_count(power))),
    );
    let mistakes = Mistakes::new(slips, move |made| {
        let power = made
            .place(WrongCoefficient)
            .and_then(|power| power.to_i64())
            .unwrap_or(0);
        let constant = Some(polynomial.coefficient(power as usize))
            .filter(|term| !term.is_zero() && term.bits() < 20)?;
        let mut tops = divisors(&factorisation(&constant)?);
        tops.retain(|top| !made.has_at(DivisorLost, &top.into()));
        let bottoms = if made.has(DenominatorLost) {
            &step.leader.divisors[..1]
        } else {
            &step.leader.divisors
        };
        let mut listed = vec![Rational::default(); usize::from(made.has(ZeroListed))];
        for top in &tops {
            for bottom in bottoms {
                let (p, q) = if made.has(FractionInverted) {
                    (bottom, top)
                } else {
                    (top, bottom)
                };
                let size = Rational::new(p.clone(), q.clone());
                listed.extend((!made.has(NegativesLost)).then(|| -&size));
                listed.push(size);
            }
        }
        listed.sort();
        listed.dedup();
        (1..=2 * MOST_CANDIDATES)
            .contains(&listed.len())
            .then_some(Proposal::Candidates(listed))
    });
    (step.count <= MOST_CANDIDATES).then_some(mistakes)
}

/// The mistakes in finding a symmetric expression's value. Most spoil Viète's sums as they are read
/// off the coefficients, and the expression is then worked out from the wrong sums.
pub(crate) fn symmetric<'a>(step: &'a Symmetric, polynomial: &'a RatPoly) -> Mistakes<'a> {
    let slips =
        [SumSigns, LeaderIgnored, OrderReversed, ResultSign].map(|mistake| mistake.anywhere());
    Mistakes::new(slips.into_iter().chain(in_copying(polynomial)), |made| {
        let mut terms: Vec<Rational> = made.copied(polynomial).coefficients().cloned().collect();
        if made.has(OrderReversed) {
            terms.reverse();
        }
        let leader = if made.has(LeaderIgnored) {
            1.into()
        } else {
            terms[0].clone()
        };
        let sum = |(k, term): (usize, &Rational)| {
            term.clone()
                .alternate(if made.has(SumSigns) { 0 } else { k })
                .divide_exactly(&leader)
        };
        let sums = terms
            .iter()
            .enumerate()
            .skip(1)
            .map(sum)
            .collect::<Option<_>>()?;
        let [top, bottom] = Symmetric {
            sums,
            ..step.clone()
        }
        .parts();
        Some(Proposal::Number(
            top.divide_exactly(&bottom)?
                .alternate(usize::from(made.has(ResultSign))),
        ))
    })
}
