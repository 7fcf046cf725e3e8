//! The stages of a solution that earn points, so that two teachers would mark alike.

use super::parts::Known;
use super::points::split;
use super::tasks::{Description, Reach, Working};
use crate::algebra::Rational;
use crate::document::Phrase;
use crate::resources::message::message;
use crate::trace::{Step, Trace};

/// What earns points, and its weight.
type Stage = (Phrase, usize);

/// Shares that add up to `points`, in the order of the working. What is known earns none.
pub(crate) fn scheme(
    trace: &Trace,
    task: &Description<'_>,
    points: &Rational,
    known: Known,
) -> Vec<(Phrase, Rational)> {
    if !trace.choices().is_empty() {
        return vec![(message!("mark-option"), points.clone())];
    }
    let mut all = Vec::new();
    if let Working::FromGraph = task.working {
        all.push((message!("mark-reading"), 2));
    }
    let is_asked = |step: &&Step| match task.working {
        Working::Solving(reach) => {
            trace.follows_school_route() || Reach::of(step).is_some_and(|stage| stage <= reach)
        }
        Working::Row(_) | Working::Table(_) => false,
        Working::Method | Working::Inequality | Working::FromGraph => true,
    };
    all.extend(
        trace
            .steps
            .iter()
            .filter(is_asked)
            .filter(|step| !known.spares(step))
            .flat_map(|step| stages(step, trace)),
    );
    if all.is_empty() {
        all.push((message!("mark-working"), 2));
    }
    all.push((message!("mark-answer"), 1));

    let mut distinct: Vec<Stage> = Vec::new();
    for (what, weight) in all {
        match distinct
            .iter_mut()
            .find(|(earlier, _)| earlier.key == what.key)
        {
            Some((_, total)) => *total += weight,
            None => distinct.push((what, weight)),
        }
    }
    let (names, weights): (Vec<Phrase>, Vec<usize>) = distinct.into_iter().unzip();
    names.into_iter().zip(split(points, &weights)).collect()
}

/// Empty for a step that the student does not write, or that is one piece of working.
fn stages(step: &Step, trace: &Trace) -> Vec<Stage> {
    let is_classical = !trace.follows_school_route();
    match step {
        Step::Collection(_) => vec![(message!("mark-collect"), 1)],
        Step::CommonFactor(_) => vec![(message!("mark-common-factor"), 1)],
        Step::SpecialProduct(_) => vec![(message!("mark-special"), 2)],
        Step::Grouping(_) => vec![(message!("mark-grouping"), 2)],
        Step::Substitution(_) => vec![(message!("mark-substitution"), 2)],
        Step::Inspection(_) | Step::QuadraticFormula(_) => vec![(message!("mark-quadratic"), 2)],
        Step::Quadratic(_) if is_classical => vec![(message!("mark-quadratic"), 2)],
        Step::Extraction(_) => vec![(message!("mark-roots"), 1)],
        Step::RootSearch(_) | Step::Trials(_) => {
            vec![(message!("mark-root"), 1), (message!("mark-division"), 2)]
        }
        Step::KnownRoot(_) | Step::Division(_) | Step::Evaluation(_) => {
            vec![(message!("mark-division"), 2)]
        }
        Step::Multiplicity(step) if !step.divisions.is_empty() => {
            vec![(message!("mark-division"), 3)]
        }
        Step::KnownPair(_) => vec![
            (message!("mark-conjugate"), 2),
            (message!("mark-division"), 2),
        ],
        Step::Candidates(_) | Step::NoRationalRoot(_) => vec![(message!("mark-candidates"), 2)],
        Step::Bounds(_) => vec![(message!("mark-bounds"), 2)],
        Step::Exclusion(_) => vec![(message!("mark-exclusion"), 2)],
        Step::SignTable(_) => vec![(message!("mark-signs"), 3)],
        Step::SignChange(step) if step.middles.is_empty() => vec![(message!("mark-values"), 2)],
        Step::SignChange(step) => vec![
            (message!("mark-values"), 2),
            (message!("mark-halving"), step.middles.len()),
        ],
        Step::Gcd(step) if step.factored.is_empty() => vec![(message!("mark-division"), 3)],
        Step::Gcd(_) => vec![(message!("mark-factors"), 3)],
        Step::Build(step) if step.condition.is_none() => vec![(message!("mark-factors"), 2)],
        Step::Build(_) => vec![
            (message!("mark-factors"), 2),
            (message!("mark-constant"), 2),
        ],
        Step::Sketch(_) => vec![(message!("mark-ends"), 1), (message!("mark-intercepts"), 2)],
        Step::Unknowns(_) | Step::Remainder(_) => vec![
            (message!("mark-equations"), 2),
            (message!("mark-system"), 2),
        ],
        Step::Symmetric(_) => vec![(message!("mark-sums"), 2), (message!("mark-rewriting"), 2)],
        Step::Related(_) => vec![
            (message!("mark-sums"), 2),
            (message!("mark-values"), 1),
            (message!("mark-roots"), 2),
        ],
        _ => Vec::new(),
    }
}
