//! Solve an inequality.

use super::boxes::{Boxes, Entry};
use super::description::{Answer, Description, Room, Shared, Working, equation};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::document::{Accepted, Atom, Formula, Phrase, math};
use crate::methods::solve_given;
use crate::resources::message::message;
use crate::trace::operands::Comparison;
use crate::trace::{Interval, Relation, SignTable, SolveOptions, Trace};
use crate::worksheet::mistakes::{Mistakes, factors};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::SharesFactors,
};

pub(super) fn work(asked: &Comparison, class: &SolveOptions) -> Result<Trace, Error> {
    let options = SolveOptions {
        given_root: None,
        ..class.clone()
    };
    Ok(solve_given(
        asked.given.clone(),
        Some(asked.relation),
        &options,
    ))
}

pub(super) fn describe<'a>(trace: &'a Trace, table: &SignTable) -> Description<'a> {
    let search = Room::for_search(trace);
    Description {
        question: message!("inequality-ask", inequality = equation(trace)),
        shared: Shared::new(message!("all-inequality"), equation(trace)),
        as_part: Some(as_part(trace)),
        room: Room {
            lines: search.lines.min(4) + table.factors.len() + 1,
            ..search
        },
        working: Working::Inequality,
        answer: Answer::OfMethod,
        boxes: vec![intervals(trace)],
    }
}

/// The two ends of each interval, and whether each belongs to it.
fn intervals(trace: &Trace) -> Boxes {
    let intervals = trace
        .answer
        .iter()
        .flat_map(|answer| answer.intervals.iter().flatten());
    let end = |label: Phrase, end: &Option<String>, closed: bool, side: i8| {
        let options = vec![
            message!("quiz-closed", closed = true),
            message!("quiz-closed", closed = false),
        ];
        let value = end
            .as_deref()
            .map_or(Accepted::Infinity(side), super::boxes::written);
        [
            Entry::new(label, value),
            Entry::new(
                Formula::default(),
                Accepted::Choice {
                    options,
                    right: usize::from(!closed),
                },
            ),
        ]
    };
    let entries: Vec<Entry> = intervals
        .flat_map(|Interval { from, to, closed }| {
            [
                end(message!("quiz-from"), from, closed[0], -1),
                end(message!("quiz-to"), to, closed[1], 1),
            ]
        })
        .flatten()
        .collect();
    if entries.is_empty() {
        Boxes::count(message!("quiz-solution-count"), 0)
    } else {
        Boxes::new(message!("quiz-intervals"), entries)
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &SignTable) -> Option<Mistakes<'a>> {
    Some(factors::inequality(trace.result.as_ref()?, trace.relation?))
}

fn as_part(trace: &Trace) -> Phrase {
    let relation = Atom::Symbol(trace.relation.map_or('=', Relation::symbol));
    message!(
        "part-inequality",
        inequality = math!("P(@) @ 0", trace.variable, relation)
    )
}
