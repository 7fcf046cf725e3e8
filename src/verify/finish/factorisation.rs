//! That the factors multiply back, and that each reason for irreducibility holds.

use crate::algebra::IntPoly;
use crate::algebra::cyclotomic::{MAX_ORDER, cyclotomic, totient};
use crate::algebra::factor::{
    Survey, degrees_modulo, new_budget, possible_degrees, rules_out_factors, satisfies_eisenstein,
    split,
};
use crate::trace::{DegreePattern, Factorisation, Irreducible, ProvedFactor};
use crate::verify::check::{Check, ensure, product_of_powers, same};
use crate::verify::primes::{prime_of, small_prime_of};

pub(crate) fn check(step: &Factorisation, part: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, part)?;
    product_of_powers(
        step.factors.iter().map(|factor| (&factor.polynomial, 1)),
        part,
    )?;
    if let Some(modular) = &step.modular {
        ensure!(
            part.cofactor(&modular.polynomial).is_some(),
            "the polynomial that was split is not a factor"
        );
        pattern(&modular.pattern, &modular.polynomial)?;
    }
    step.factors
        .iter()
        .zip(1..)
        .try_for_each(|(factor, place)| {
            irreducible(factor).map_err(|message| format!("factor {place}: {message}"))
        })
}

fn pattern(pattern: &DegreePattern, polynomial: &IntPoly) -> Check {
    let right = degrees_modulo(polynomial, small_prime_of(&pattern.prime)?)
        .ok_or_else(|| format!("the prime {} cannot be used", pattern.prime))?;
    same(
        format_args!("the degrees modulo {}", pattern.prime),
        &pattern.degrees,
        &right,
    )
}

/// Checks that the reason given shows the factor to be irreducible. It relies on the search, which
/// has shown that the factor has no rational root.
fn irreducible(ProvedFactor { polynomial, reason }: &ProvedFactor) -> Check {
    let holds = match reason {
        Irreducible::LowDegree => polynomial.degree() <= 3,
        Irreducible::Eisenstein { prime, shift } => {
            prime_of(prime).is_ok()
                && shift.bits() <= 8
                && satisfies_eisenstein(&polynomial.shifted(shift), prime)
        }
        Irreducible::Degrees { patterns } => {
            patterns
                .iter()
                .try_for_each(|each| pattern(each, polynomial))?;
            !patterns.is_empty()
                && rules_out_factors(&possible_degrees(
                    polynomial.degree(),
                    patterns.iter().map(|each| &each.degrees[..]),
                ))
        }
        Irreducible::Cyclotomic { order } => {
            (1..=MAX_ORDER).contains(order)
                && totient(*order) == polynomial.degree()
                && cyclotomic(*order) == *polynomial
        }
        Irreducible::Recombination => {
            let survey = Survey::of(polynomial);
            survey.proves_irreducible()
                || split(polynomial, &survey, &mut new_budget()).irreducible == [polynomial.clone()]
        }
        Irreducible::Undecided => true,
    };
    ensure!(holds, "the reason given does not show it to be irreducible");
    Ok(())
}
