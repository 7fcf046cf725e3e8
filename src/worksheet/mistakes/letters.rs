//! Mistakes in finding unknown letters. The system is solved again from the mistaken equations.

use std::collections::BTreeMap;

use super::recipe::{Made, Mistakes, in_copying, opposite};
use crate::algebra::{Lettered, Multinomial, RatPoly, Rational};
use crate::methods::{applied, system};
use crate::trace::Mistake::{OppositeDivisor, RemainderIgnored, ResultSign, ValuesSwapped};
use crate::trace::{
    AppliedCondition, Condition, Proposal, Related, Remainder, Slip, SolveOptions, Unknowns,
    rational_values,
};

/// The slips in copying the terms that hold no letter, in the conditions and in each value.
fn possible(polynomial: &Lettered, letters: usize) -> Vec<Slip> {
    let numbers = polynomial.map(|term| term.to_number().unwrap_or_default());
    let signs = (1..=letters).map(|place| ResultSign.at(Rational::from_count(place)));
    let anywhere =
        [OppositeDivisor, RemainderIgnored, ValuesSwapped].map(|mistake| mistake.anywhere());
    anywhere
        .into_iter()
        .chain(signs)
        .chain(in_copying(&numbers))
        .collect()
}

/// The equations that the conditions give to a student who takes x + a for x − a, or a remainder
/// for 0, if those slips are made.
fn equations<'a>(
    polynomial: &Lettered,
    conditions: impl IntoIterator<Item = &'a Condition>,
    made: Made<'_>,
) -> Vec<Multinomial> {
    let mistaken = |condition: &Condition| {
        let (divisor, remainder) = condition.as_division();
        Condition::Remainder {
            divisor: if made.has(OppositeDivisor) && divisor.degree() == 1 {
                opposite(&divisor)
            } else {
                divisor
            },
            remainder: if made.has(RemainderIgnored) {
                RatPoly::of(&[])
            } else {
                remainder
            },
        }
    };
    conditions
        .into_iter()
        .flat_map(|condition| applied(polynomial, mistaken(condition)).equations())
        .collect()
}

/// The values of the letters, with any slips in their signs or their order. `None` unless the
/// equations have one solution, and it is rational.
fn solved(
    letters: &[char],
    equations: Vec<Multinomial>,
    made: Made<'_>,
) -> Option<BTreeMap<char, Rational>> {
    let solutions = system(letters.to_vec(), equations, &SolveOptions::default())
        .ok()?
        .solutions()?;
    let [only] = &solutions[..] else {
        return None;
    };
    let mut values: Vec<Rational> = rational_values(only)?.into_values().collect();
    for (value, place) in values.iter_mut().zip(1..) {
        if made.has_at(ResultSign, &place.into()) {
            *value = -&*value;
        }
    }
    if made.has(ValuesSwapped) {
        values.reverse();
    }
    Some(only.keys().copied().zip(values).collect())
}

fn given(conditions: &[AppliedCondition]) -> impl Iterator<Item = &Condition> {
    conditions.iter().map(|applied| &applied.condition)
}

pub(crate) fn unknowns(step: &Unknowns) -> Mistakes<'_> {
    Mistakes::new(
        possible(&step.sides[0], step.system.letters.len()),
        |made| {
            let sides = [made.copied(&step.sides[0]), step.sides[1].clone()];
            let mut all = equations(&sides[0], given(&step.conditions), made);
            if step.is_identity {
                all.extend(Unknowns::identity_equations(&sides));
            }
            solved(&step.system.letters, all, made).map(Proposal::Values)
        },
    )
}

pub(crate) fn remainder(step: &Remainder) -> Mistakes<'_> {
    Mistakes::new(possible(&step.form, step.system.letters.len()), |made| {
        let values = solved(
            &step.system.letters,
            equations(&step.form, given(&step.conditions), made),
            made,
        )?;
        Some(Proposal::Polynomial(RatPoly::from_descending(
            values.into_values(),
        )))
    })
}

/// The mistakes on a cubic with related roots. They are made in putting the root that the relation
/// gives into the equation, so there are none unless that root is a known rational number.
pub(crate) fn related(step: &Related) -> Option<Mistakes<'_>> {
    let at = step
        .root
        .as_ref()?
        .with_values(step.rational_solutions().first()?)
        .to_number()?;
    let is_root = Condition::Value {
        at,
        value: 0.into(),
    };
    Some(Mistakes::new(possible(&step.polynomial, 1), move |made| {
        solved(
            &step.system.letters,
            equations(&made.copied(&step.polynomial), [&is_root], made),
            made,
        )
        .map(Proposal::Values)
    }))
}
