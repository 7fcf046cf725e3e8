//! Solve an inequality. An easy one is given in factors, and a hard one has terms on both sides.

use super::boxes::{Boxes, Entry, Expected};
use super::description::{Answer, Description, Room, Shared, Working, equation};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::{Formula, Phrase};
use crate::input::parse;
use crate::resources::message::message;
use crate::trace::{Interval, Relation, SignTable, SolveOptions, Task, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::Any,
    set,
};

const RELATIONS: [Relation; 4] = [
    Relation::Less,
    Relation::LessOrEqual,
    Relation::Greater,
    Relation::GreaterOrEqual,
];

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let sign = RELATIONS[setting.draw.below(RELATIONS.len())].symbol();
    let polynomial = &setting.problem.polynomial;
    let problem = match setting.level {
        _ if setting.problem.relation.is_some() => setting.problem.clone(),
        Level::Easy if !setting.is_fixed => parse(&format!("{} {sign} 0", setting.factored(1)))?,
        Level::Hard if !setting.is_fixed => {
            let negative = polynomial.map(|term| term.clone().min(0.into()));
            let (left, right) = (
                setting.typed(&(polynomial - &negative)),
                setting.typed(&-negative),
            );
            parse(&format!("{left} {sign} {right}"))?
        }
        _ => parse(&format!("{} {sign} 0", setting.polynomial()))?,
    };
    let options = SolveOptions {
        given_root: None,
        ..setting.key_options.clone()
    };
    Ok(crate::methods::solve(&problem, &options).with_task(Task::plain(setting.kind)))
}

pub(super) fn describe<'a>(trace: &'a Trace, table: &SignTable) -> Description<'a> {
    let search = Room::for_search(trace);
    Description {
        question: message!("inequality-ask", inequality = equation(trace)),
        shared: Shared::new(message!("all-inequality"), equation(trace)),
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
            .map_or(Expected::Infinity(side), Expected::written);
        [
            Entry::new(label, value),
            Entry::new(
                Formula::default(),
                Expected::Choice {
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
