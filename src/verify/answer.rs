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

/// The solutions of an inequality, by a walk along the real line. `signs` are those of the
/// polynomial left of the roots, between each two, and right of them.
pub(super) fn intervals(relation: Relation, roots: &[RealRoot], signs: &[i8]) -> FinalAnswer {
    let (below, at_root, above) = match relation {
        Relation::Less => (true, false, false),
        Relation::LessOrEqual => (true, true, false),
        Relation::Greater => (false, false, true),
        Relation::GreaterOrEqual => (false, true, true),
        Relation::NotEqual => (true, false, true),
    };
    let is_solved = |sign: i8| if sign < 0 { below } else { above };
    let starting = |from, is_closed| Interval {
        from,
        to: None,
        closed: [is_closed, false],
    };
    let mut intervals = Vec::new();
    let mut open = is_solved(signs[0]).then(|| starting(None, false));
    for (root, &sign_after) in roots.iter().zip(&signs[1..]) {
        let here = Some(written(root));
        if at_root && open.is_none() {
            open = Some(starting(here.clone(), true));
        }
        if at_root && is_solved(sign_after) {
            continue;
        }
        if let Some(mut ended) = open.take() {
            (ended.to, ended.closed[1]) = (here.clone(), at_root);
            intervals.push(ended);
        }
        open = is_solved(sign_after).then(|| starting(here, false));
    }
    intervals.extend(open);
    FinalAnswer {
        intervals: Some(intervals),
        ..FinalAnswer::default()
    }
}
