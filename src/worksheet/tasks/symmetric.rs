//! Find the value of an expression in the roots, without solving the equation.

use super::description::{Description, Shared, mark, polynomial};
use super::recipe::{AsPart, Reading, Recipe};
use crate::document::{Argument, Formula, math};
use crate::resources::message::message;
use crate::trace::{Symmetric, Trace};
use crate::worksheet::mistakes::{Mistakes, coefficients};

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial", "second"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

/// The formula with x₁, x₂, … for the letters of the roots, if they were typed so.
pub(crate) fn with_root_names(formula: &Formula, step: &Symmetric, variable: char) -> Formula {
    formula.with_letters(
        &|letter| match step.letters.iter().position(|&root| root == letter) {
            Some(index) if step.numbered => Formula::indexed(variable, index + 1),
            _ => letter.into(),
        },
    )
}

/// Asks for the value of the expression, with the roots named as they were typed. The marks go to
/// Viète's sums and to rewriting the expression in them.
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
    let as_part = message!(
        "part-symmetric",
        roots = roots.clone(),
        expression = &expression
    );
    let marks = vec![
        mark(message!("mark-sums"), 2),
        mark(message!("mark-rewriting"), 2),
    ];
    Description::of_method(
        Shared::new(message!("all-symmetric", roots = roots), item),
        5,
        marks,
    )
    .with_part(as_part)
    .labelled(message!("quiz-value"), math!("@ =", expression))
}

pub(super) fn mistakes<'a>(trace: &'a Trace, step: &'a Symmetric) -> Option<Mistakes<'a>> {
    Some(coefficients::symmetric(step, &trace.coefficients))
}
