//! Build a polynomial from its roots. Of a pair, only one is given. Above easy, a value fixes the
//! constant factor.

use super::boxes::{Boxes, Entry};
use super::conditions::with_conditions;
use super::description::{Description, Shared};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{Rational, Surd};
use crate::document::{Argument, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Build, Factor, GraphPoint, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

const CONSTANTS: [i64; 5] = [2, 3, -1, -2, -3];

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let mut roots = Vec::new();
    for Factor {
        coefficients,
        multiplicity,
    } in setting.factors()
    {
        let root = match coefficients.degree() {
            1 => Rational::new(-coefficients.coefficient(0), coefficients.leader()).into(),
            2 => Surd::quadratic_roots(&coefficients)[1].clone(),
            _ => return Err(setting.refusal("some of its roots have no form a + b√d")),
        };
        roots.extend(vec![root; multiplicity]);
    }
    let constant = if setting.is_fixed {
        1
    } else {
        CONSTANTS[setting.draw.below(CONSTANTS.len())]
    };
    let at = match setting.level {
        Level::Easy => None,
        Level::Medium if setting.problem.polynomial.coefficient(0) != 0 => Some(0.into()),
        _ => Some(setting.draw_other_number(2)),
    };
    built(
        setting,
        &roots,
        at.map(|at| GraphPoint::on(&setting.problem.polynomial.scaled(&constant.into()), at)),
    )
}

pub(super) fn built(
    setting: &Setting<'_>,
    roots: &[Surd],
    point: Option<GraphPoint>,
) -> Result<Trace, Error> {
    let options = ExplainOptions {
        roots: Some(
            roots
                .iter()
                .map(Surd::to_string)
                .collect::<Vec<_>>()
                .join(","),
        ),
        given: point
            .iter()
            .map(|point| format!("P({}) = {}", point.at, point.value))
            .collect(),
        ..ExplainOptions::default()
    };
    setting.worked(&[], options)
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Build) -> Description<'a> {
    let mut distinct: Vec<&Surd> = Vec::new();
    for root in &step.roots {
        distinct.extend((!distinct.contains(&root)).then_some(root));
    }
    let told = |root: &Surd| {
        message!(
            "root-repeated",
            value = root,
            count = step.roots.iter().filter(|other| *other == root).count()
        )
    };
    let listed = distinct
        .iter()
        .map(|root| told(root))
        .reduce(|first, second| message!("list-next", first = first, second = second));
    let roots = message!(
        "all-build.roots",
        count = distinct.len(),
        roots = listed.map_or(Argument::List(Vec::new()), Argument::from)
    );
    let item = with_conditions(roots, &step.condition, 'P', trace.variable);
    let shared = Shared::new(
        message!("all-build", fixed = step.condition.is_some()),
        item,
    );
    Description::of_method(
        shared,
        2 + trace.coefficients.degree(),
        vec![whole_polynomial(trace)],
    )
}

pub(super) fn whole_polynomial(trace: &Trace) -> Boxes {
    let polynomial = &trace.coefficients;
    let terms = Entry::terms(
        math!("P(@) =", trace.variable),
        polynomial,
        polynomial.degree(),
        trace.variable,
    );
    Boxes::new(message!("quiz-built"), terms)
}
