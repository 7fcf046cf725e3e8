//! Show that a root lies between two whole numbers, and halve the interval once for each level.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, named_polynomials};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::{Formula, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{SignChange, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

/// Intervals are sought this far from 0.
const REACH: i64 = 12;
const MOST_SHIFTS: usize = 40;

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    for _ in 0..MOST_SHIFTS {
        let polynomial = setting.draw_shifted();
        let changes = |low: &i64| {
            polynomial.value_at(&(*low).into()).sign()
                * polynomial.value_at(&(low + 1).into()).sign()
                < 0
        };
        // The interval nearest to 0 has the smallest values.
        if let Some(low) = (-REACH..REACH)
            .filter(changes)
            .min_by_key(|low| (2 * low + 1).abs())
        {
            let options = ExplainOptions {
                points: vec![low.into(), (low + 1).into()],
                terms: Some(setting.level as usize + 1),
                ..ExplainOptions::default()
            };
            return setting.worked(&[&setting.typed(&polynomial)], options);
        }
    }
    Err(setting.refusal("its sign changes between no two small whole numbers"))
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &SignChange) -> Description<'a> {
    let ends = Formula::enclosed('[', step.ends.iter().map(|end| &end.at), ']');
    let instruction = match step.interval {
        Some(_) => message!("all-sign-change", count = step.middles.len()),
        None => message!("all-sign-change.whether"),
    };
    let values = step
        .ends
        .iter()
        .map(|end| Entry::number(math!("P(@) =", &end.at), &end.value));
    let last = step.interval.iter().map(|[low, high]| {
        Boxes::new(
            message!("quiz-last-interval"),
            [
                Entry::number(message!("quiz-from"), low),
                Entry::number(message!("quiz-to"), high),
            ],
        )
    });
    let boxes = [Boxes::new(message!("quiz-ends"), values)]
        .into_iter()
        .chain(last)
        .collect();
    Description::of_method(
        Shared::new(instruction, math!("@, ~ @", named_polynomials(trace), ends)),
        4 + step.middles.len(),
        boxes,
    )
}
