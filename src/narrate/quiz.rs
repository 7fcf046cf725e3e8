//! A task as a question that a program can mark: its answers are numbers in a stated order.

use super::exercise;
use super::writer::{Writer, text};
use crate::Error;
use crate::algebra::{RatPoly, Rational};
use crate::document::{Block, Detail, RenderOptions, Text};
use crate::resources::catalogue::Catalogue;
use crate::trace::{Step, Task, TaskKind, Trace};

pub(crate) struct Question {
    pub(crate) statement: Vec<Block>,
    /// Each prompt, with the numbers that fill its boxes.
    pub(crate) fields: Vec<(Text, Vec<Rational>)>,
    pub(crate) feedback: Vec<Block>,
}

pub(crate) fn question(
    trace: &Trace,
    task: &Task,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Question, Error> {
    let new_writer = || {
        let mut writer = Writer::new(catalogue, options, Detail::Brief);
        writer.variable = trace.variable;
        writer.captions = false;
        writer.section_level = 3;
        writer
    };
    let (mut statement, mut feedback) = (new_writer(), new_writer());
    exercise::ask(&mut statement, trace, task);
    exercise::solution(&mut feedback, trace, task);
    let fields = answers(trace, task)
        .into_iter()
        .map(|(key, values)| (text!(statement, "quiz-{key}"), values))
        .collect();
    Ok(Question {
        fields,
        statement: statement.finish()?,
        feedback: feedback.finish()?,
    })
}

fn answers(trace: &Trace, task: &Task) -> Vec<(&'static str, Vec<Rational>)> {
    let count = |count: usize| vec![Rational::from_count(count)];
    let listed = |polynomial: &RatPoly, length: usize| {
        (0..length.max(1))
            .rev()
            .map(|power| polynomial.coefficient(power))
            .collect::<Vec<_>>()
    };
    // An empty list has no boxes, so its length is asked for instead.
    let or_count = |key, empty_key, values: Vec<Rational>| {
        if values.is_empty() {
            (empty_key, count(0))
        } else {
            (key, values)
        }
    };
    let mut fields = Vec::new();
    for step in &trace.steps {
        match (task.kind, step) {
            (TaskKind::Candidates, Step::Candidates(step)) => {
                fields.push(("candidates", step.positive.clone()))
            }
            (TaskKind::Bounds, Step::Bounds(step)) => fields.push((
                "bounds",
                vec![(-&step.lower.value).into(), (&step.upper.value).into()],
            )),
            (TaskKind::Exclusion, Step::Exclusion(step)) => fields.push(or_count(
                "survivors",
                "survivor-count",
                step.survivors().into_iter().cloned().collect(),
            )),
            (_, Step::Product(step)) => {
                fields.push(("product", listed(&step.result, step.result.degree() + 1)))
            }
            (_, Step::Division(step)) => fields.extend([
                (
                    "quotient",
                    listed(&step.quotient, step.quotient.degree() + 1),
                ),
                (
                    "remainder",
                    listed(
                        &step.remainder,
                        trace.second.as_ref().map_or(1, RatPoly::degree),
                    ),
                ),
            ]),
            (_, Step::Vieta(step)) => fields.push(("sums", step.sums.clone())),
            (_, Step::Descartes(step)) => {
                fields.push(("changes", step.changes.map(Rational::from_count).into()))
            }
            (_, Step::Sturm(step)) => fields.push(("real-count", count(step.roots.len()))),
            _ => {}
        }
    }
    match (task.kind, &trace.result) {
        (TaskKind::Test, _) => fields.extend(
            task.rows
                .iter()
                .map(|row| ("value", vec![trace.coefficients.value_at(&row.candidate)])),
        ),
        (TaskKind::Complete, _) => fields.push((
            "cells",
            exercise::hidden_values(task).into_iter().cloned().collect(),
        )),
        (TaskKind::Mistake, _) => fields.push((
            "correction",
            exercise::hidden_values(task).into_iter().cloned().collect(),
        )),
        (TaskKind::Roots | TaskKind::Factor | TaskKind::Finish, Some(result)) => {
            fields.push(or_count(
                "roots",
                "root-count",
                result
                    .rational_roots
                    .iter()
                    .map(|root| root.value.clone())
                    .collect(),
            ));
            let others = result
                .factors
                .iter()
                .filter(|factor| task.kind != TaskKind::Roots && factor.coefficients.degree() > 1);
            let rest = others.fold(RatPoly::of(&[1]), |rest, factor| {
                &rest * &factor.coefficients.to_rational().pow(factor.multiplicity)
            });
            fields.extend(
                (rest.degree() > 0 && !result.rational_roots.is_empty())
                    .then(|| ("cofactor", listed(&rest, rest.degree() + 1))),
            );
        }
        _ => {}
    }
    fields
}
