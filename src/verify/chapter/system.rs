//! That each move of a system follows from the equations before it, so that no solution is lost, and
//! that what is found satisfies the given equations, so that none is gained.

use std::collections::{BTreeMap, BTreeSet};

use crate::algebra::gcd::gcd;
use crate::algebra::{IntPoly, Multinomial, Ring};
use crate::trace::{System, SystemMove};
use crate::verify::check::{Check, ensure, same};
use crate::verify::nested::check_nested;

pub(crate) fn check(system: &System, letters: &BTreeSet<char>, equations: &[Multinomial]) -> Check {
    same(
        "the letters",
        &system.letters,
        &letters.iter().copied().collect(),
    )?;
    same("the equations", &system.equations[..], equations)?;
    let (mut known, mut values) = (equations.to_vec(), BTreeMap::new());
    for step in &system.moves {
        let numbered = |number: &usize| {
            known
                .get(*number)
                .ok_or("a move uses an equation that is not there")
        };
        let (recorded, right) = match step {
            SystemMove::Combine {
                from,
                factors,
                equation,
            } => (
                equation,
                numbered(&from[0])?
                    .scaled(&factors[0])
                    .plus(&numbered(&from[1])?.scaled(&factors[1])),
            ),
            SystemMove::Substitute { from, equation } => {
                (equation, numbered(from)?.with_values(&values))
            }
            SystemMove::Solve {
                from,
                letter,
                value,
            } => {
                gives_value(numbered(from)?, *letter, value)?;
                ensure!(
                    values.insert(*letter, value.clone()).is_none(),
                    "{letter} is found twice"
                );
                continue;
            }
        };
        same("the equation that a move makes", recorded, &right)?;
        known.push(right);
    }
    if let Some(number) = system.contradiction {
        let is_false = known
            .get(number)
            .and_then(Multinomial::to_number)
            .is_some_and(|value| value != 0);
        ensure!(
            is_false && system.rest.is_none() && !system.coprime,
            "this is no contradiction"
        );
        return Ok(());
    }
    let mut mentioned = values.values().flat_map(Multinomial::letters);
    let free = system.free_letters();
    ensure!(
        mentioned.all(|letter| free.contains(&letter)),
        "a value has a letter that is not free"
    );
    let left: Vec<Multinomial> = equations
        .iter()
        .map(|equation| equation.with_values(&values))
        .filter(|equation| !equation.is_zero())
        .collect();
    higher_degree(system, &left)
}

fn gives_value(equation: &Multinomial, letter: char, value: &Multinomial) -> Check {
    let coefficient = equation.coefficient_of(letter);
    let is_linear =
        coefficient != 0 && equation.degree() == 1 && !value.letters().contains(&letter);
    ensure!(
        is_linear
            && Multinomial::letter(letter)
                .minus(value)
                .scaled(&coefficient)
                == *equation,
        "the equation does not give this value of {letter}"
    );
    Ok(())
}

/// `left` are the given equations that the values do not satisfy by themselves.
fn higher_degree(system: &System, left: &[Multinomial]) -> Check {
    let letters: Vec<char> = left
        .iter()
        .flat_map(Multinomial::letters)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    let [letter] = letters[..] else {
        ensure!(
            left.is_empty() && system.rest.is_none() && !system.coprime,
            "an equation is not satisfied"
        );
        return Ok(());
    };
    let common = left.iter().fold(IntPoly::of(&[]), |common, next| {
        gcd(&common, &next.in_one_letter(letter).primitive())
    });
    same(
        "whether the equations are coprime",
        &system.coprime,
        &(common.degree() == 0),
    )?;
    same(
        "the letter that is left",
        &system.rest.as_ref().map(|rest| rest.variable),
        &(!system.coprime).then_some(letter),
    )?;
    system
        .rest
        .iter()
        .try_for_each(|rest| check_nested(rest, &common.to_rational()).map(drop))
}
