//! Tries the candidates in a person's order, and divides out each root until a quadratic is left.
//!
//! A number that is no root of a polynomial is no root of its quotient either. So the trials go on
//! from the last root, with the candidates that still divide the two ends of the quotient.

use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::methods::classical::divide::divide;
use crate::methods::search::candidates::candidates;
use crate::trace::{DividedRoot, FailedTrial, RootSearch, Scheme, SolveOptions, TrialRound};

/// The limits on a search. Beyond them, nobody would try the candidates one by one.
const MOST_DEGREE: usize = 30;
const MOST_BITS: usize = 64;
const MOST_CANDIDATES: usize = 1000;

/// Lists the candidates, and tries them in rounds that each end at the first root. `None` if that
/// is too much for a class. `has_other_way` says whether a quotient can be solved without its
/// candidates, which are then not all tried in vain.
pub(crate) fn root_search(
    polynomial: IntPoly,
    options: &SolveOptions,
    has_other_way: impl Fn(&IntPoly) -> bool,
) -> Option<RootSearch> {
    if polynomial.degree() > MOST_DEGREE || polynomial.bits() > MOST_BITS {
        return None;
    }
    let candidates = candidates(&polynomial)
        .ok()
        .filter(|listed| listed.count <= MOST_CANDIDATES)?;
    let mut untried = candidates.in_school_order();
    let mut rounds: Vec<TrialRound> = Vec::new();
    let mut dividend = polynomial.to_rational();
    while dividend.degree() > 2 {
        let ends = dividend.primitive();
        untried.retain(|value| {
            value.numerator().divides(&ends.coefficient(0))
                && value.denominator().divides(&ends.leader())
        });
        let round = round(dividend, &untried, options);
        untried.drain(..round.failures.len());
        let Some(found) = &round.found else {
            if rounds.is_empty() || !has_other_way(&ends) {
                rounds.push(round);
            }
            break;
        };
        dividend = found.division.quotient.clone();
        rounds.push(round);
    }
    let product = TrialRound::product(&polynomial.to_rational(), &rounds);
    Some(RootSearch {
        polynomial,
        candidates,
        rounds,
        product,
    })
}

/// Tries the numbers in turn, up to the first root.
pub(super) fn round(dividend: RatPoly, numbers: &[Rational], options: &SolveOptions) -> TrialRound {
    let trial = |at: &Rational| FailedTrial {
        at: at.clone(),
        value: dividend.value_at(at),
    };
    let failures: Vec<FailedTrial> = numbers
        .iter()
        .map(trial)
        .take_while(|trial| trial.value != 0)
        .collect();
    let found = numbers.get(failures.len()).map(|root| {
        let factor = IntPoly::with_root(root).to_rational();
        let (divisor, scheme) = if options.long_division {
            (factor, Scheme::Long)
        } else {
            (factor.monic(), Scheme::Synthetic)
        };
        let division = divide(&dividend, &divisor, scheme).expect("the divisor is linear");
        DividedRoot {
            root: root.clone(),
            divisor,
            division,
        }
    });
    TrialRound {
        dividend,
        failures,
        found,
    }
}
