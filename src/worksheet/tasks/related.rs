//! Find a coefficient of a cubic from a relation between its roots: an arithmetic progression at easy,
//! opposite or reciprocal roots at medium, and a geometric progression at hard.

use super::conditions::{solution_boxes, with_letters};
use super::description::{Description, Shared};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{IntPoly, Rational};
use crate::document::{Formula, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Related, RootRelation, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    if setting.is_fixed {
        return Err(setting.refusal("it needs a letter and a relation, which a [[section.problem]] of a sheet file can give"));
    }
    let draw = &mut setting.draw;
    let (r, size) = (
        Rational::from(draw.small(6)),
        Rational::from(draw.between(2, 5)),
    );
    let (relation, roots) = match (setting.level, setting.number % 2) {
        (Level::Easy, _) => (
            RootRelation::Arithmetic,
            [&r - &size + 1, &r + &size - 1, r],
        ),
        (Level::Medium, 1) => (RootRelation::Opposite, [-&size, size, r]),
        (Level::Medium, _) => (
            RootRelation::Reciprocal,
            [Rational::from(1) / &size, size, r],
        ),
        (Level::Hard, _) => {
            let (first, ratio) = (Rational::from(draw.small(3)), [2, -2, 3, -3][draw.below(4)]);
            (
                RootRelation::Geometric,
                [&first * ratio * ratio, &first * ratio, first],
            )
        }
    };
    let cubic = IntPoly::product(&roots.each_ref().map(IntPoly::with_root)).to_rational();
    let options = ExplainOptions {
        given: vec![relation.to_string()],
        ..ExplainOptions::default()
    };
    setting.worked(&[&with_letters(&cubic, 'x', &[(1, 'k')])], options)
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Related) -> Description<'a> {
    let relation = match step.relation {
        RootRelation::Arithmetic => "arithmetic",
        RootRelation::Geometric => "geometric",
        RootRelation::Opposite => "opposite",
        RootRelation::Reciprocal => "reciprocal",
        RootRelation::Double => "double",
    };
    let equation = math!("@ = 0", Formula::lettered(&step.polynomial, trace.variable));
    let item = message!("all-related.item", equation = equation, relation = relation);
    let instruction = message!("all-related", lettered = !step.system.letters.is_empty());
    Description::of_method(Shared::new(instruction, item), 9, solution_boxes(trace))
}
