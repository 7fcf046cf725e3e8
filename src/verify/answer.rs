//! The JSON's `answer`, as the checks of the steps have found it.
//!
//! A check works an exercise's answer out in its own way, from the question. Nothing here goes
//! through `Answer`, which wrote the one that the trace records.

use crate::algebra::{RatPoly, Rational};
use crate::trace::{FinalAnswer, Interval, RealRoot, Relation};

/// What the check of a method gives: an answer, or nothing if the JSON has none for that method.
pub(super) trait Finding {
    fn into_answer(self) -> Option<FinalAnswer>;
}

impl Finding for () {
    fn into_answer(self) -> Option<FinalAnswer> {
        None
    }
}

impl Finding for FinalAnswer {
    fn into_answer(self) -> Option<FinalAnswer> {
        Some(self)
    }
}

pub(super) fn number(value: Rational) -> FinalAnswer {
    FinalAnswer {
        value: Some(value),
        ..FinalAnswer::default()
    }
}

pub(super) fn polynomial(polynomial: RatPoly) -> FinalAnswer {
    FinalAnswer {
        polynomial: Some(polynomial),
        ..FinalAnswer::default()
    }
}

/// A root as the JSON writes it: exact if it is rational, and else rounded.
pub(super) fn written(root: &RealRoot) -> String {
    match &root.interval {
        [low, high] if low == high => low.to_string(),
        _ => root.decimal.clone(),
    }
}

/// The solutions of an inequality. `signs` are those of the
/// polynomial left of the roots, between each two, and right of them.
pub(super) fn intervals(relation: Relation, roots: &[RealRoot], signs: &[i8]) -> FinalAnswer {
    let mut holds = vec![satisfies(relation, signs[0])];
    for &sign in &signs[1..] {
        holds.extend([satisfies(relation, 0), satisfies(relation, sign)]);
    }
    set(roots, &holds)
}

pub(super) fn satisfies(relation: Relation, sign: i8) -> bool {
    let (below, at_zero, above) = match relation {
        Relation::Less => (true, false, false),
        Relation::LessOrEqual => (true, true, false),
        Relation::Greater => (false, false, true),
        Relation::GreaterOrEqual => (false, true, true),
        Relation::NotEqual => (true, false, true),
    };
    [below, at_zero, above][(sign.signum() + 1).unsigned_abs() as usize]
}

/// A set as intervals, by a walk along the real line. `holds` says whether it has the numbers
/// before the first root, that root, the numbers between it and the next, and so on.
pub(super) fn set(roots: &[RealRoot], holds: &[bool]) -> FinalAnswer {
    let starting = |from, is_closed| Interval {
        from,
        to: None,
        closed: [is_closed, false],
    };
    let mut intervals = Vec::new();
    let mut open = holds[0].then(|| starting(None, false));
    for (root, next) in roots.iter().zip(holds[1..].chunks(2)) {
        let (at_root, after_root) = (next[0], next[1]);
        let here = Some(written(root));
        if at_root && open.is_none() {
            open = Some(starting(here.clone(), true));
        }
        if at_root && after_root {
            continue;
        }
        if let Some(mut ended) = open.take() {
            (ended.to, ended.closed[1]) = (here.clone(), at_root);
            intervals.push(ended);
        }
        open = after_root.then(|| starting(here, false));
    }
    intervals.extend(open);
    FinalAnswer {
        intervals: Some(intervals),
        ..FinalAnswer::default()
    }
}
