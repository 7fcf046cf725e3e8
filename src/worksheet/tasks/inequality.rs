//! Solve an inequality.

use super::description::{Description, Room, Shared, Working, equation};
use super::recipe::{AsPart, Reading, Recipe};
use crate::Error;
use crate::document::{Atom, Phrase, math};
use crate::methods::solve_comparison;
use crate::resources::message::message;
use crate::trace::operands::Comparison;
use crate::trace::{Overlap, Relation, SignTable, SolveOptions, Trace};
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
    Ok(solve_comparison(asked, &options))
}

pub(super) fn describe<'a>(trace: &'a Trace, table: &SignTable) -> Description<'a> {
    let search = Room::for_search(trace);
    Description {
        question: message!("inequality-ask", inequality = equation(trace)),
        shared: Shared::new(message!("all-inequality"), equation(trace)),
        as_part: Some(as_part(trace)),
        room: Room {
            lines: (search.lines.min(4) + table.factors.len() + 1)
                * (1 + trace.steps_of::<Overlap>().count()),
            ..search
        },
        working: Working::Inequality,
        label: None,
    }
}

pub(super) fn mistakes<'a>(trace: &'a Trace, _: &SignTable) -> Option<Mistakes<'a>> {
    if trace.steps_of::<Overlap>().next().is_some() {
        return None;
    }
    Some(factors::inequality(trace.result.as_ref()?, trace.relation?))
}

fn as_part(trace: &Trace) -> Phrase {
    let relation = Atom::Symbol(trace.relation.map_or('=', Relation::symbol));
    message!(
        "part-inequality",
        inequality = math!("P(@) @ 0", trace.variable, relation)
    )
}
