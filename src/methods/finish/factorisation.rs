//! Factorisation over ℚ, with the simplest reason that each factor is irreducible.

use crate::algebra::cyclotomic::split_cyclotomic;
use crate::algebra::factor::{
    Pattern, Survey, eisenstein_prime, possible_degrees, rules_out_factors, split,
};
use crate::algebra::work::Budget;
use crate::algebra::{IntPoly, Integer};
use crate::trace::{DegreePattern, Factorisation, Irreducible, ModularSplit, ProvedFactor};

/// Above this degree a shifted polynomial is too long to check by hand.
const MOST_SHIFTED_DEGREE: usize = 8;

/// Splits a polynomial into irreducible factors, each with its reason. Reasons that a reader can
/// check are tried before Zassenhaus's method, and what `budget` cannot settle is marked undecided.
/// Needs a primitive polynomial with no repeated and no rational root.
pub(crate) fn factorisation(polynomial: IntPoly, budget: &mut Budget) -> Factorisation {
    if let Some(reason) = quick_reason(&polynomial) {
        return Factorisation {
            factors: vec![ProvedFactor {
                polynomial: polynomial.clone(),
                reason,
            }],
            polynomial,
            modular: None,
        };
    }
    // A small polynomial has few modular factors, so looking for cyclotomic ones first would not
    // pay.
    let (named, rest) = if polynomial.degree() > MOST_SHIFTED_DEGREE {
        split_cyclotomic(&polynomial)
    } else {
        (Vec::new(), polynomial.clone())
    };
    let by_name = |(order, polynomial): (usize, IntPoly)| {
        let reason = if polynomial.degree() <= 3 {
            Irreducible::LowDegree
        } else {
            Irreducible::Cyclotomic { order }
        };
        ProvedFactor { polynomial, reason }
    };
    let mut factors: Vec<ProvedFactor> = named.into_iter().map(by_name).collect();
    let mut modular = None;
    if rest.degree() > 0 {
        match readable_reason(&rest) {
            Ok(reason) => factors.push(ProvedFactor {
                polynomial: rest,
                reason,
            }),
            Err(survey) => {
                let found = split(&rest, &survey, budget);
                for polynomial in found.irreducible {
                    let readable = if polynomial == rest {
                        None
                    } else {
                        readable_reason(&polynomial).ok()
                    };
                    factors.push(ProvedFactor {
                        reason: readable.unwrap_or(Irreducible::Recombination),
                        polynomial,
                    });
                }
                factors.extend(found.undecided.map(|polynomial| ProvedFactor {
                    polynomial,
                    reason: Irreducible::Undecided,
                }));
                modular = Some(ModularSplit {
                    polynomial: rest,
                    pattern: recorded(survey.best()),
                });
            }
        }
    }
    factors.sort_by(|left, right| by_degree(&left.polynomial, &right.polynomial));
    Factorisation {
        polynomial,
        modular,
        factors,
    }
}

/// The order of factors in a result: by degree, then by coefficients from the leader down.
pub(crate) fn by_degree(left: &IntPoly, right: &IntPoly) -> std::cmp::Ordering {
    left.degree()
        .cmp(&right.degree())
        .then_with(|| left.coefficients().cmp(right.coefficients()))
}

/// A low degree, or Eisenstein's criterion for f(x), f(x + 1) or f(x − 1).
fn quick_reason(polynomial: &IntPoly) -> Option<Irreducible> {
    if polynomial.degree() <= 3 {
        return Some(Irreducible::LowDegree);
    }
    let shifts = if polynomial.degree() <= MOST_SHIFTED_DEGREE {
        &[0, 1, -1][..]
    } else {
        &[0]
    };
    shifts
        .iter()
        .map(|&shift| Integer::from(shift))
        .find_map(|shift| {
            let prime = if shift == 0 {
                eisenstein_prime(polynomial)
            } else {
                eisenstein_prime(&polynomial.shifted(&shift))
            }?;
            Some(Irreducible::Eisenstein { prime, shift })
        })
}

/// A reason for irreducibility that a reader can check. If there is none, the error holds the
/// factor degrees modulo several primes, from which the splitting starts.
fn readable_reason(polynomial: &IntPoly) -> Result<Irreducible, Survey> {
    if let Some(reason) = quick_reason(polynomial) {
        return Ok(reason);
    }
    let mut survey = Survey::of(polynomial);
    if !survey.proves_irreducible() {
        return Err(survey);
    }
    // The reader is shown only the primes that the proof needs.
    for index in (0..survey.patterns.len() - 1).rev() {
        let others = survey
            .patterns
            .iter()
            .enumerate()
            .filter(|(other, _)| *other != index);
        if rules_out_factors(&possible_degrees(
            polynomial.degree(),
            others.map(|(_, (_, degrees))| &degrees[..]),
        )) {
            survey.patterns.remove(index);
        }
    }
    Ok(Irreducible::Degrees {
        patterns: survey.patterns.iter().map(recorded).collect(),
    })
}

fn recorded((prime, degrees): &Pattern) -> DegreePattern {
    DegreePattern {
        prime: Integer::from_u64(*prime),
        degrees: degrees.clone(),
    }
}
