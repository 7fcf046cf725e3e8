//! Chooses a problem's wrong options from what its mistakes give, and shuffles them. What a seed
//! means rests on the order of the draws here.

use super::frozen::draw::Draw;
use super::mistakes::{Made, Mistakes};
use super::tasks;
use crate::algebra::{RatPoly, Rational, Ring, Surd};
use crate::trace::{AnswerOption, Mistake, Proposal, Slip, Trace, spans};

/// The highest degree of a multiple-choice problem. Beyond it the options are too long to compare.
const MOST_DEGREE: usize = 12;
/// How many sets of wrong options are tried. A rank is drawn for the right option, from shortest to
/// longest, and the set that comes nearest to giving it that rank is kept.
const TRIES: usize = 30;

/// The right option and some wrong ones, shuffled. The wrong ones are chosen so that the length of
/// the right one gives nothing away. `None` if the task has no options,
/// or its mistakes give too few different answers.
pub(super) fn options(trace: &Trace, count: usize, draw: &mut Draw) -> Option<Vec<AnswerOption>> {
    let mistakes = tasks::mistakes(trace).filter(|_| trace.coefficients.degree() <= MOST_DEGREE)?;
    // Without a slip, the working gives the right answer in the form that the wrong ones have.
    let right = (mistakes.outcome)(Made(&[]))?;
    let answer = trace.exact_answer()?;
    let mut seen = vec![answer.value_of(&answer.to_proposal()?)?];
    if answer.value_of(&right)? != seen[0] {
        return None;
    }
    let mut wrong = outcomes(&mistakes);
    wrong.retain(|option| match answer.value_of(&option.proposal) {
        Some(value) if !seen.contains(&value) => {
            seen.push(value);
            true
        }
        _ => false,
    });
    if wrong.len() < count - 1 {
        return None;
    }
    let (weights, rank) = (weights(&wrong, &right), draw.below(count));
    let sets = (0..TRIES).map(|_| some_of(&weights, count - 1, draw));
    let lengths: Vec<usize> = wrong
        .iter()
        .map(|option| length(&option.proposal))
        .collect();
    let own_length = length(&right);
    let distance_from_rank = |set: &Vec<usize>| {
        let shorter = set
            .iter()
            .filter(|&&index| lengths[index] < own_length)
            .count();
        let no_longer = set
            .iter()
            .filter(|&&index| lengths[index] <= own_length)
            .count();
        shorter.saturating_sub(rank) + rank.saturating_sub(no_longer)
    };
    let mut chosen = sets.min_by_key(distance_from_rank)?;
    let mut options = Vec::new();
    while !chosen.is_empty() {
        options.push(wrong[chosen.swap_remove(draw.below(chosen.len()))].clone());
    }
    options.insert(
        draw.below(count),
        AnswerOption {
            proposal: right,
            slips: Vec::new(),
        },
    );
    Some(options)
}

/// The options that each slip leads to, and then each pair of slips. With single slips alone, the
/// right option would be the one that is nearest to all the others.
fn outcomes(mistakes: &Mistakes<'_>) -> Vec<AnswerOption> {
    let slips = &mistakes.possible;
    let mut sets: Vec<Vec<Slip>> = slips.iter().map(|slip| vec![slip.clone()]).collect();
    for (index, first) in slips.iter().enumerate() {
        let partners = slips[index + 1..]
            .iter()
            .filter(|second| go_together(first, second));
        sets.extend(partners.map(|second| vec![first.clone(), second.clone()]));
    }
    let outcome = |slips: Vec<Slip>| {
        Some(AnswerOption {
            proposal: (mistakes.outcome)(Made(&slips))?,
            slips,
        })
    };
    sets.into_iter().filter_map(outcome).collect()
}

/// Whether both can be made, with neither undoing or hiding the other.
fn go_together(first: &Slip, second: &Slip) -> bool {
    use Mistake::{AllSignsFlipped, ResultSign, SignFlipped};
    match (first.mistake, second.mistake) {
        (AllSignsFlipped, SignFlipped) => false,
        (one, other) if one == other => {
            matches!(one, SignFlipped | ResultSign) && first.at != second.at
        }
        _ => first.at.is_none() || first.at != second.at,
    }
}

/// How likely each wrong option is to be chosen. A misunderstanding teaches more than a careless
/// slip, so it weighs more, however many places that slip can be in.
fn weights(wrong: &[AnswerOption], right: &Proposal) -> Vec<usize> {
    let names = |option: &AnswerOption| {
        option
            .slips
            .iter()
            .map(|slip| slip.mistake)
            .collect::<Vec<_>>()
    };
    let is_careless = |mistake: &&Mistake| {
        matches!(
            mistake,
            Mistake::RootLost | Mistake::UntestedRoot | Mistake::TermLost | Mistake::TermSign
        )
    };
    let weight = |option: &AnswerOption| {
        // A lone fraction among whole numbers is plainly wrong.
        if has_fraction(&option.proposal) && !has_fraction(right) {
            return 1;
        }
        let own = names(option);
        let alike = wrong.iter().filter(|other| names(other) == own).count();
        let share = if own.len() == 1 { 2400 } else { 600 };
        1 + share / (1 + 4 * own.iter().filter(is_careless).count()) / alike
    };
    wrong.iter().map(weight).collect()
}

/// Draws `count` different indices, each with a chance in proportion to its weight.
fn some_of(weights: &[usize], count: usize, draw: &mut Draw) -> Vec<usize> {
    let mut left = weights.to_vec();
    let mut chosen = Vec::new();
    for _ in 0..count {
        let index = draw.weighted(&left);
        left[index] = 0;
        chosen.push(index);
    }
    chosen
}

/// The numbers that an option shows.
fn numbers(proposal: &Proposal) -> Vec<Rational> {
    let terms = |polynomial: &RatPoly| {
        polynomial
            .coefficients()
            .filter(|term| !term.is_zero())
            .cloned()
            .collect::<Vec<_>>()
    };
    let parts = |root: &Surd| match root.to_rational() {
        Some(value) => vec![value.clone()],
        None => vec![
            root.rational.clone(),
            root.coefficient.clone() * Rational::from(&root.radicand),
        ],
    };
    match proposal {
        Proposal::Roots(roots) => roots.iter().flat_map(parts).collect(),
        Proposal::Candidates(listed) => listed
            .iter()
            .filter(|candidate| candidate.sign() >= 0)
            .cloned()
            .collect(),
        Proposal::Number(value) => vec![value.clone()],
        Proposal::Polynomial(polynomial) => terms(polynomial),
        Proposal::Division {
            quotient,
            remainder,
        } => [terms(quotient), terms(remainder)].concat(),
        Proposal::Factors { constant, factors } => {
            let inner = factors
                .iter()
                .flat_map(|factor| terms(&factor.coefficients.to_rational()));
            inner
                .chain((*constant != 1).then(|| constant.clone()))
                .collect()
        }
        Proposal::Values(values) => values.values().cloned().collect(),
        Proposal::Intervals { ends, holds } => {
            let end =
                |place: Option<usize>| place.map_or(vec![0.into()], |place| parts(&ends[place]));
            spans(holds)
                .iter()
                .flat_map(|span| [end(span.from), end(span.to)].concat())
                .collect()
        }
    }
}

fn has_fraction(proposal: &Proposal) -> bool {
    numbers(proposal).iter().any(|number| !number.is_integer())
}

/// About how many characters the option takes. In a sum, a minus sign is as long as a plus sign.
fn length(proposal: &Proposal) -> usize {
    let is_sum = matches!(
        proposal,
        Proposal::Polynomial(_) | Proposal::Division { .. } | Proposal::Factors { .. }
    );
    let characters = |number: &Rational| {
        if is_sum {
            number.abs().to_string().len() + 3
        } else {
            number.to_string().len() + 2
        }
    };
    numbers(proposal).iter().map(characters).sum()
}
