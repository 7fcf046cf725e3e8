//! The table `[[section.problem]]` of a sheet file. Its keys are the flags of `solve` and `explain`.

use serde::Deserialize;
use toml::{Spanned, Value};

use super::frozen::draw::{Draw, Purpose};
use super::level::Level;
use super::tasks::{self, Reading, recipe};
use super::written::{Operands, Written};
use crate::algebra::{Rational, Surd};
use crate::error::Error;
use crate::input::{ExplainOptions, InputError, Problem, TomlText, parse_surds};
use crate::resources::remedy::Remedy;
use crate::trace::{Field, Scheme, SolveOptions, TaskKind};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct ProblemTable {
    task: Option<TaskKind>,
    text: Option<String>,
    label: Option<String>,
    polynomial: Option<Spanned<String>>,
    second: Option<Spanned<String>>,
    at: Option<Spanned<Value>>,
    given: Option<Spanned<Value>>,
    roots: Option<Spanned<Value>>,
    given_root: Option<Spanned<Value>>,
    variable: Option<char>,
    over: Option<Field>,
    scheme: Option<Scheme>,
    terms: Option<usize>,
    euclid: Option<bool>,
}

fn keys_hint(task: TaskKind) -> String {
    format!(
        "the task `{task}` reads these keys: {}",
        recipe(task).keys.join(", ")
    )
}

/// The problem is worked once, so that whatever is wrong with it is told at its line.
pub(super) fn read_problem(
    table: &Spanned<ProblemTable>,
    source: &TomlText<'_>,
    working: &SolveOptions,
) -> Result<Written, InputError> {
    let start = table.span().start;
    let placed = |error: InputError| {
        if error.file().is_some() {
            error
        } else {
            source.error_at(start..start + "[[section.problem]]".len(), error)
        }
    };
    let written = table.get_ref().read(source).map_err(placed)?;
    match written.work(
        working,
        Level::default(),
        1,
        Draw::new(0, Purpose::Task, [0, 0]),
    ) {
        Ok(_) => Ok(written),
        Err(error) => Err(placed(as_input_error(error, written.kind))),
    }
}

fn as_input_error(error: Error, task: TaskKind) -> InputError {
    use Remedy::{
        IntervalEnds, NameVariable, OnePoint, OperandsApart, SomeConditions, SomeRelation,
        SomeRoots,
    };
    match error {
        Error::Input(mut errors) => errors.remove(0),
        Error::Request {
            message,
            remedy:
                Some(
                    IntervalEnds
                    | NameVariable
                    | OnePoint
                    | OperandsApart { .. }
                    | SomeConditions
                    | SomeRelation
                    | SomeRoots,
                ),
            ..
        } => InputError::worded(message, keys_hint(task)),
        Error::Request { message, hint, .. } => InputError::worded(message, hint),
        other => InputError::worded(other, keys_hint(task)),
    }
}

/// A value, or each one of a list, as it was written.
fn entries(
    value: Option<&Spanned<Value>>,
    source: &TomlText<'_>,
) -> Result<Vec<String>, InputError> {
    let Some(value) = value else {
        return Ok(Vec::new());
    };
    source.check_backslashes(value.span())?;
    let listed = value
        .get_ref()
        .as_array()
        .map_or(std::slice::from_ref(value.get_ref()), Vec::as_slice);
    Ok(listed
        .iter()
        .map(|entry| {
            entry
                .as_str()
                .map_or_else(|| entry.to_string(), str::to_owned)
        })
        .collect())
}

fn numbers(value: Option<&Spanned<Value>>, source: &TomlText<'_>) -> Result<Vec<Surd>, InputError> {
    let mut numbers = Vec::new();
    for entry in entries(value, source)? {
        numbers.extend(parse_surds(&entry)?);
    }
    Ok(numbers)
}

impl ProblemTable {
    fn keys(&self) -> Vec<&'static str> {
        let present = [
            ("polynomial", self.polynomial.is_some()),
            ("second", self.second.is_some()),
            ("at", self.at.is_some()),
            ("given", self.given.is_some()),
            ("roots", self.roots.is_some()),
            ("given-root", self.given_root.is_some()),
            ("variable", self.variable.is_some()),
            ("over", self.over.is_some()),
            ("scheme", self.scheme.is_some()),
            ("terms", self.terms.is_some()),
            ("euclid", self.euclid.is_some()),
        ];
        present
            .into_iter()
            .filter_map(|(key, is_present)| is_present.then_some(key))
            .collect()
    }

    fn read(&self, source: &TomlText<'_>) -> Result<Written, InputError> {
        let asked = self.task.unwrap_or(if self.given_root.is_some() {
            TaskKind::Finish
        } else {
            TaskKind::Solve
        });
        let keys = self.keys();
        if let Some(idle) = keys.iter().find(|key| !recipe(asked).keys.contains(key)) {
            return Err(InputError::worded(
                format!("the key `{idle}` means nothing to this task"),
                keys_hint(asked),
            ));
        }
        let has_letters = matches!(recipe(asked).reading, Reading::Lettered);
        let is_for_method = asked.topic().is_some() && (keys != ["polynomial"] || has_letters);
        let (kind, operands) = match &self.polynomial {
            _ if is_for_method => (asked, self.method_operands(asked, source)?),
            Some(typed) => self.polynomial_operands(asked, source.problem(typed)?, source)?,
            None => {
                return Err(InputError::worded(
                    "this problem has no polynomial",
                    keys_hint(asked),
                ));
            }
        };
        let label = match &operands {
            Operands::Polynomial { problem, .. } => self.label.clone().or(problem.label.clone()),
            Operands::OfMethod { .. } => self.label.clone(),
        };
        Ok(Written {
            kind,
            operands,
            label,
            over: self.over,
            wording: self.text.clone().filter(|text| !text.trim().is_empty()),
        })
    }

    fn polynomial_operands(
        &self,
        asked: TaskKind,
        problem: Problem,
        source: &TomlText<'_>,
    ) -> Result<(TaskKind, Operands), InputError> {
        let kind = tasks::implied(&problem, asked).unwrap_or(asked);
        if kind != asked && (asked != TaskKind::Solve || self.over.is_some()) {
            return Err(InputError::worded(
                format!("this is a problem for the task `{kind}`"),
                "leave out the task and its keys, or give an equation",
            ));
        }
        let numbers = numbers(self.at.as_ref().or(self.given_root.as_ref()), source)?;
        Ok((kind, Operands::Polynomial { problem, numbers }))
    }

    fn method_operands(
        &self,
        task: TaskKind,
        source: &TomlText<'_>,
    ) -> Result<Operands, InputError> {
        let mut texts = Vec::new();
        for typed in self.polynomial.iter().chain(&self.second) {
            source.check_backslashes(typed.span())?;
            texts.push(typed.get_ref().clone());
        }
        let points: Option<Vec<Rational>> = numbers(self.at.as_ref(), source)?
            .iter()
            .map(|number| number.to_rational().cloned())
            .collect();
        let roots = entries(self.roots.as_ref(), source)?;
        let usual_scheme = if task == TaskKind::Synthetic {
            Scheme::Synthetic
        } else {
            Scheme::Long
        };
        let options = ExplainOptions {
            points: points.ok_or_else(|| {
                InputError::worded(
                    "`at` takes only rational numbers",
                    "give a number such as 2, \"-3/4\" or 1.5",
                )
            })?,
            given: entries(self.given.as_ref(), source)?,
            roots: (!roots.is_empty()).then(|| roots.join(", ")),
            variable: self.variable,
            scheme: self.scheme.unwrap_or(usual_scheme),
            terms: self.terms,
            euclid: self.euclid.unwrap_or_default(),
            ..ExplainOptions::default()
        };
        Ok(Operands::OfMethod {
            texts,
            options: Box::new(options),
        })
    }
}
