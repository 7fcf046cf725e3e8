//! Find the remainder by a product of linear factors. Easy gives two values, medium two remainders
//! and an expanded divisor, and hard three remainders.

use super::boxes::{Boxes, Entry};
use super::conditions::{solution_boxes, with_conditions};
use super::description::{Description, Shared, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::document::{Formula, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Remainder, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let points = points(setting)?;
    let linear: Vec<RatPoly> = points
        .iter()
        .map(|point| IntPoly::with_root(point).to_rational())
        .collect();
    let planted = RatPoly::of(
        &points
            .iter()
            .map(|_| setting.draw.small(6))
            .collect::<Vec<_>>(),
    );
    let condition = |(point, divisor): (&Rational, &RatPoly)| match setting.level {
        Level::Easy => format!("P({point}) = {}", planted.value_at(point)),
        _ => format!(
            "P mod ({}) = {}",
            setting.typed(divisor),
            planted.value_at(point)
        ),
    };
    let given = points.iter().zip(&linear).map(condition).collect();
    let divisor = match setting.level {
        _ if setting.is_fixed => setting.problem.text(),
        Level::Medium => setting.typed(&RatPoly::product(&linear)),
        _ => linear
            .iter()
            .map(|factor| format!("({})", setting.typed(factor)))
            .collect(),
    };
    setting.worked(
        &[&divisor],
        ExplainOptions {
            given,
            ..ExplainOptions::default()
        },
    )
}

/// The roots of the divisor. A teacher's own polynomial is the divisor itself.
fn points(setting: &mut Setting<'_>) -> Result<Vec<Rational>, Error> {
    let mut points = Vec::new();
    if setting.is_fixed {
        points.extend(setting.roots().into_iter().map(|root| root.value));
        points.extend((setting.problem.polynomial.coefficient(0) == 0).then(Rational::default));
        let are_enough = points.len() == setting.problem.polynomial.degree();
        return if are_enough {
            Ok(points)
        } else {
            Err(setting.refusal("a divisor needs rational roots that are all different"))
        };
    }
    while points.len() < if setting.level == Level::Hard { 3 } else { 2 } {
        let point = setting.draw.small(4).into();
        if !points.contains(&point) {
            points.push(point);
        }
    }
    Ok(points)
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Remainder) -> Description<'a> {
    let x = trace.variable;
    let divisor = trace
        .typed
        .as_ref()
        .map_or_else(|| polynomial(trace), |typed| Formula::typed(&typed.left, x));
    let item = with_conditions(
        math!("D(@) = @", x, divisor),
        step.conditions.iter().map(|applied| &applied.condition),
        'P',
        x,
    );
    let boxes = match trace
        .answer
        .as_ref()
        .and_then(|answer| answer.polynomial.as_ref())
    {
        Some(found) => vec![Boxes::new(
            message!("quiz-remainder"),
            Entry::terms(math!("R(@) =", x), found, step.form.degree(), x),
        )],
        None => solution_boxes(trace),
    };
    Description::of_method(
        Shared::new(message!("all-remainder"), item),
        3 * trace.coefficients.degree() + 1,
        boxes,
    )
}
