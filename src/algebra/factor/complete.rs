//! All the irreducible factors of a polynomial, without any working.

use super::{Survey, new_budget, split};
use crate::algebra::IntPoly;
use crate::algebra::cyclotomic::split_cyclotomic;
use crate::algebra::gcd::parts_by_multiplicity;
use crate::algebra::lifting::rational_roots;

/// Up to this degree there are few modular factors, so looking for cyclotomic ones first would
/// not pay.
const MOST_SMALL_DEGREE: usize = 8;

/// The factors of a primitive polynomial, each with its multiplicity. They are in order of degree,
/// and then of their coefficients from the leader down. A factor that is too much work to split
/// stays whole.
pub(crate) fn irreducible_factors(polynomial: &IntPoly) -> Vec<(IntPoly, usize)> {
    let mut factors = Vec::new();
    for (part, multiplicity) in parts_by_multiplicity(polynomial).into_iter().zip(1..) {
        if part.degree() == 0 {
            continue;
        }
        let linear: Vec<IntPoly> = rational_roots(&part)
            .iter()
            .map(IntPoly::with_root)
            .collect();
        let rest = part
            .cofactor(&IntPoly::product(&linear))
            .expect("a root gives a factor");
        let found = linear.into_iter().chain(without_roots(rest));
        factors.extend(found.map(|factor| (factor, multiplicity)));
    }
    factors.sort_by(|(left, _), (right, _)| {
        let by_coefficients = || left.coefficients().cmp(right.coefficients());
        left.degree()
            .cmp(&right.degree())
            .then_with(by_coefficients)
    });
    factors
}

/// The factors of a polynomial that has no rational root and no repeated root.
fn without_roots(polynomial: IntPoly) -> Vec<IntPoly> {
    let (cyclotomic, rest) = if polynomial.degree() > MOST_SMALL_DEGREE {
        split_cyclotomic(&polynomial)
    } else {
        (Vec::new(), polynomial)
    };
    let mut factors: Vec<IntPoly> = cyclotomic.into_iter().map(|(_, factor)| factor).collect();
    // A quadratic or a cubic that splits has a linear factor.
    let survey = (rest.degree() > 3).then(|| Survey::of(&rest));
    match survey.filter(|survey| !survey.proves_irreducible()) {
        Some(survey) => {
            let found = split(&rest, &survey, &mut new_budget());
            factors.extend(found.irreducible.into_iter().chain(found.undecided));
        }
        None if rest.degree() > 0 => factors.push(rest),
        None => {}
    }
    factors
}
