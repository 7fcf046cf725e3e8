//! Sketch the graph. The polynomial is given in factors, except at hard.

use super::description::{Description, Room, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Sketch, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::Any,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let sign = setting.draw.small(1);
    let text = match setting.level {
        _ if setting.is_fixed => setting.problem.text(),
        Level::Hard => setting.typed(&setting.problem.polynomial.scaled(&sign.into())),
        Level::Easy | Level::Medium => setting.factored(sign),
    };
    setting.worked(&[&text], ExplainOptions::default())
}

/// No program can mark a drawing, so there are no boxes.
pub(super) fn describe<'a>(trace: &'a Trace, step: &Sketch) -> Description<'a> {
    let search = Room::for_search(&step.factored);
    let lines = if trace.typed.is_some() {
        2
    } else {
        search.rows + search.lines
    };
    Description::of_method(
        Shared::new(message!("all-sketch"), named_polynomials(trace)),
        lines,
        Vec::new(),
    )
}
