//! The stages of a solution that earn points, so that two teachers would mark alike.

use super::parts::Known;
use super::points::split;
use super::tasks::description::{Mark, mark};
use super::tasks::{Description, Reach, Working};
use crate::algebra::Rational;
use crate::document::Phrase;
use crate::resources::message::message;
use crate::trace::{SolvingStep, Step, Trace};

/// The mark scheme: each stage of the working with its share of `points`, in order. A stage that is
/// known from an earlier part earns none, and in multiple choice the right option earns all.
pub(crate) fn scheme(
    trace: &Trace,
    task: &Description<'_>,
    points: &Rational,
    known: Known,
) -> Vec<(Phrase, Rational)> {
    if !trace.choices().is_empty() {
        return vec![(message!("mark-option"), points.clone())];
    }
    let mut all = working_marks(trace, &task.working, known);
    if all.is_empty() {
        all.push(mark(message!("mark-working"), 2));
    }
    all.push(mark(message!("mark-answer"), 1));

    let mut distinct: Vec<Mark> = Vec::new();
    for next in all {
        match distinct
            .iter_mut()
            .find(|earlier| earlier.what.key == next.what.key)
        {
            Some(earlier) => earlier.weight += next.weight,
            None => distinct.push(next),
        }
    }
    let weights: Vec<usize> = distinct.iter().map(|stage| stage.weight).collect();
    let names = distinct.into_iter().map(|stage| stage.what);
    names.zip(split(points, &weights)).collect()
}

/// The task's own marks for a method, or else those of each step that the student must write.
fn working_marks(trace: &Trace, working: &Working<'_>, known: Known) -> Vec<Mark> {
    let is_classical = !trace.follows_school_route();
    let reach = match working {
        Working::Method(marks) | Working::FromGraph(marks) => return marks.clone(),
        Working::Row(_) | Working::Table(_) => return Vec::new(),
        Working::Solving(reach) => Some(*reach).filter(|_| is_classical),
        Working::Inequality => None,
    };
    let is_asked =
        |step: &Step| reach.is_none_or(|reach| Reach::of(step).is_some_and(|stage| stage <= reach));
    trace
        .steps
        .iter()
        .filter(|step| is_asked(step) && !known.spares(step))
        .filter_map(Step::of_solving)
        .flat_map(|step| step_marks(step, is_classical))
        .collect()
}

/// What a step of solving earns. The school route ends in steps of the classical method, which only
/// prove its result, so those earn points only where `is_classical`.
fn step_marks(step: SolvingStep<'_>, is_classical: bool) -> Vec<Mark> {
    use SolvingStep::*;
    match step {
        Collection(_) => vec![mark(message!("mark-collect"), 1)],
        CommonFactor(_) => vec![mark(message!("mark-common-factor"), 1)],
        SpecialProduct(_) => vec![mark(message!("mark-special"), 2)],
        Grouping(_) => vec![mark(message!("mark-grouping"), 2)],
        Substitution(_) => vec![mark(message!("mark-substitution"), 2)],
        Inspection(_) | QuadraticFormula(_) => vec![mark(message!("mark-quadratic"), 2)],
        Quadratic(_) if is_classical => vec![mark(message!("mark-quadratic"), 2)],
        Extraction(_) => vec![mark(message!("mark-roots"), 1)],
        RootSearch(_) | Trials(_) => vec![
            mark(message!("mark-root"), 1),
            mark(message!("mark-division"), 2),
        ],
        KnownRoot(_) => vec![mark(message!("mark-division"), 2)],
        KnownPair(_) => vec![
            mark(message!("mark-conjugate"), 2),
            mark(message!("mark-division"), 2),
        ],
        Candidates(_) | NoRationalRoot(_) => vec![mark(message!("mark-candidates"), 2)],
        Bounds(_) => vec![mark(message!("mark-bounds"), 2)],
        Exclusion(_) => vec![mark(message!("mark-exclusion"), 2)],
        SignTable(_) | Overlap(_) => vec![mark(message!("mark-signs"), 3)],
        // The student does not write these, or they only restate what has been found.
        Normalise(_) | Linear(_) | ModuloThree(_) | Lifting(_) | Skip(_) | Squarefree(_)
        | Factorisation(_) | Quadratic(_) | RealRoots(_) | Reciprocal(_) | Binomial(_)
        | Trinomial(_) | ZeroProduct(_) | TypedProduct(_) | ComplexRoots(_) | Cardano(_)
        | Ferrari(_) => Vec::new(),
    }
}
