//! The solutions of an inequality, and those for unknown letters, as boxes.

use super::entry::{Boxes, Entry};
use crate::document::{Accepted, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::{Real, Span, Values, spans};

/// The two ends of each interval, and whether each belongs to it.
pub(super) fn intervals(ends: &[Real], holds: &[bool]) -> Boxes {
    let end = |label: Phrase, place: Option<usize>, side: i8| match place {
        Some(place) => Entry::real(label, &ends[place]),
        None => Entry::new(label, Accepted::Infinity(side)),
    };
    let belongs = |is_closed: bool| {
        let options = [true, false].map(|closed| message!("quiz-closed", closed = closed));
        Entry::either(Formula::default(), options, is_closed)
    };
    let mut entries = Vec::new();
    for Span { from, to, closed } in spans(holds) {
        entries.extend([end(message!("quiz-from"), from, -1), belongs(closed[0])]);
        entries.extend([end(message!("quiz-to"), to, 1), belongs(closed[1])]);
    }
    if entries.is_empty() {
        Boxes::count(message!("quiz-solution-count"), 0)
    } else {
        Boxes::new(message!("quiz-intervals"), entries)
    }
}

/// The value of each letter in each solution, or else how many solutions there are. `None` stands
/// for infinitely many.
pub(super) fn values(solutions: Option<&[Values]>) -> Boxes {
    let values = solutions.into_iter().flatten().flatten();
    let entries: Vec<Entry> = values
        .map(|(&letter, value)| Entry::real(math!("@ =", letter), value))
        .collect();
    if !entries.is_empty() {
        return Boxes::new(message!("quiz-letters"), entries);
    }
    let options = ["none", "one", "many"].map(|count| message!("quiz-how-many-fit", count = count));
    let count = Accepted::Choice {
        options: options.into(),
        right: solutions.map_or(2, <[_]>::len),
    };
    Boxes::new(
        message!("quiz-solution-count"),
        [Entry::new(Formula::default(), count)],
    )
}
