//! That each move of a system follows from the equations before it, so that no solution is lost,
//! and that what is found satisfies the given equations, so that none is gained.

use std::collections::{BTreeMap, BTreeSet};

use crate::algebra::gcd::gcd;
use crate::algebra::{IntPoly, Multinomial, Rational, Ring};
use crate::trace::{FinalAnswer, RealRoot, System, SystemMove};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};
use crate::verify::nested::check_nested;

/// What a system comes to, by the values that its checked moves give.
pub(crate) enum Solved {
    Never,
    InfinitelyOften,
    Once(BTreeMap<char, Rational>),
    /// The letter has each of the roots as its value, beside the values of the other letters.
    ForEachRoot {
        others: BTreeMap<char, Rational>,
        letter: char,
        roots: Vec<RealRoot>,
    },
}

impl Solved {
    /// The solutions as the JSON writes them: a value for each letter in each solution, or only a
    /// flag if there are infinitely many.
    pub(super) fn into_answer(self) -> FinalAnswer {
        let written = |values: &BTreeMap<char, Rational>| -> BTreeMap<char, String> {
            values
                .iter()
                .map(|(&letter, value)| (letter, value.to_string()))
                .collect()
        };
        let solutions = match self {
            Self::Never => Some(Vec::new()),
            Self::InfinitelyOften => None,
            Self::Once(values) => Some(vec![written(&values)]),
            Self::ForEachRoot {
                others,
                letter,
                roots,
            } => {
                let with_root = |root| {
                    let mut values = written(&others);
                    values.insert(letter, answer::written(root));
                    values
                };
                Some(roots.iter().map(with_root).collect())
            }
        };
        FinalAnswer {
            infinitely_many: solutions.is_none(),
            solutions,
            ..FinalAnswer::default()
        }
    }
}

/// Follows the moves from the given equations, and then holds what they found against those.
pub(crate) fn check(
    system: &System,
    letters: &BTreeSet<char>,
    equations: &[Multinomial],
) -> Check<Solved> {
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
        return Ok(Solved::Never);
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
    let rest = higher_degree(system, &left)?;
    let numbers: BTreeMap<char, Rational> = values
        .iter()
        .filter_map(|(&letter, value)| Some((letter, value.to_number()?)))
        .collect();
    let is_open = |letter: &char| {
        !numbers.contains_key(letter) && rest.as_ref().is_none_or(|(last, _)| last != letter)
    };
    let has_open_letter = letters.iter().any(is_open);
    Ok(match rest {
        Some((_, roots)) if roots.is_empty() => Solved::Never,
        _ if has_open_letter => Solved::InfinitelyOften,
        Some((letter, roots)) => Solved::ForEachRoot {
            others: numbers,
            letter,
            roots,
        },
        None => Solved::Once(numbers),
    })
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

/// Checks `left`, the given equations that the values do not satisfy by themselves. If there are
/// any, it gives their one letter and their common real roots.
fn higher_degree(system: &System, left: &[Multinomial]) -> Check<Option<(char, Vec<RealRoot>)>> {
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
        return Ok(None);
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
    let roots = match &system.rest {
        Some(rest) => check_nested(rest, &common.to_rational())?
            .real_roots
            .clone(),
        None => None,
    };
    Ok(Some((letter, roots.unwrap_or_default())))
}
