//! Find the value of an expression in the roots, without solving the equation.

use super::boxes::{Boxes, Entry};
use super::description::{Description, Shared, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::document::{Argument, Formula, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Symmetric, Trace};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::AvoidingZero,
    set,
};

/// The expressions of a level take turns. Those of easy have whole values.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let degree = setting.problem.polynomial.degree();
    if !(2..=4).contains(&degree) {
        return Err(setting.refusal("it needs a degree from 2 to 4"));
    }
    let family = if "abcd".contains(setting.problem.variable) {
        "rstu"
    } else {
        "abcd"
    };
    let each = |form: &str, between: &str| -> String {
        let terms: Vec<String> = family
            .chars()
            .take(degree)
            .map(|root| form.replace('r', &root.to_string()))
            .collect();
        terms.join(between)
    };
    let expression = match (setting.level, setting.number % 2) {
        (Level::Easy, 1) => each("r^2", "+"),
        (Level::Easy, _) => each("(r+1)", ""),
        (Level::Medium, 1) => each("1/r", "+"),
        (Level::Medium, _) => each("(r-1)^2", "+"),
        (Level::Hard, 1) => each("r^3", "+"),
        (Level::Hard, _) => each("1/r^2", "+"),
    };
    let polynomial = setting.draw_shifted();
    setting.worked(
        &[&setting.typed(&polynomial), &expression],
        ExplainOptions::default(),
    )
}

/// With x₁, x₂, … for the letters, if the roots were typed so.
pub(crate) fn with_root_names(formula: &Formula, step: &Symmetric, variable: char) -> Formula {
    formula.with_letters(
        &|letter| match step.letters.iter().position(|&root| root == letter) {
            Some(index) if step.numbered => Formula::indexed(variable, index + 1),
            _ => letter.into(),
        },
    )
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Symmetric) -> Description<'a> {
    let named = |formula: Formula| with_root_names(&formula, step, trace.variable);
    let expression = named(Formula::typed(&step.expression, trace.variable));
    let roots = Argument::List(
        step.letters
            .iter()
            .map(|&letter| named(letter.into()))
            .collect(),
    );
    let item = message!(
        "all-symmetric.item",
        equation = math!("@ = 0", polynomial(trace)),
        expression = &expression
    );
    let boxes = Boxes::new(
        message!("quiz-value"),
        [Entry::number(math!("@ =", expression), &step.value)],
    );
    Description::of_method(
        Shared::new(message!("all-symmetric", roots = roots), item),
        5,
        vec![boxes],
    )
}
