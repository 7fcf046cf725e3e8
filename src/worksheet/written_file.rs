//! The table `[[section.problem]]` of a sheet file. Its keys are the flags of `solve` and
//! `explain`.

use serde::Deserialize;
use toml::{Spanned, Value};

use super::frozen::draw::{Draw, Purpose};
use super::frozen::questions::{implied_task, written_question};
use super::level::Level;
use super::tasks::{self, Reading, recipe};
use super::written::{Asks, Written};
use crate::algebra::{Rational, Surd};
use crate::error::Error;
use crate::input::{
    Count, ExplainOptions, InputError, Problem, TomlText, parse_surds, point_count, read_task,
};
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

fn no_polynomial(task: TaskKind) -> InputError {
    InputError::worded("this problem has no polynomial", keys_hint(task))
}

/// Reads one table. The problem is worked once, so that whatever is wrong with it is told at its
/// line.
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
    let draw = Draw::new(0, Purpose::Task, [0, 0]);
    written_question(&written, working, Level::default(), 1, draw)
        .and_then(|question| tasks::work(&question, &written.class(working)))
        .map_err(|error| placed(as_input_error(error, written.task())))?;
    Ok(written)
}

/// Turns the error of a method into one of the sheet file. A hint that names a flag is replaced by
/// the list of the task's keys.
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

/// The numbers of a key. `count` is how many a single text may hold; in a list, each entry is one.
fn numbers(
    value: Option<&Spanned<Value>>,
    count: Count,
    source: &TomlText<'_>,
) -> Result<Vec<Surd>, InputError> {
    let is_list = value.is_some_and(|value| value.get_ref().is_array());
    let mut numbers = Vec::new();
    for entry in entries(value, source)? {
        numbers.extend(parse_surds(
            &entry,
            if is_list { Count::One } else { count },
        )?);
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

    /// Refuses a key that the task does not read, and makes the problem from the others.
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
        let (asks, problem) = match &self.polynomial {
            _ if is_for_method => (self.method_question(asked, source)?, None),
            Some(typed) => {
                let problem = source.problem(typed)?;
                (self.on_polynomial(asked, &problem, source)?, Some(problem))
            }
            None => return Err(no_polynomial(asked)),
        };
        Ok(Written {
            asks,
            over: self.over,
            wording: self.text.clone().filter(|text| !text.trim().is_empty()),
            degree: problem
                .as_ref()
                .map_or(0, |problem| problem.polynomial.degree()),
            label: self
                .label
                .clone()
                .or(problem.and_then(|problem| problem.label)),
        })
    }

    /// What is asked about a polynomial that comes alone, or with numbers that its task reads.
    fn on_polynomial(
        &self,
        asked: TaskKind,
        problem: &Problem,
        source: &TomlText<'_>,
    ) -> Result<Asks, InputError> {
        let task = implied_task(problem, asked).unwrap_or(asked);
        if task != asked && (asked != TaskKind::Solve || self.over.is_some()) {
            return Err(InputError::worded(
                format!("this is a problem for the task `{task}`"),
                "leave out the task and its keys, or give an equation",
            ));
        }
        let numbers = match &self.at {
            Some(at) => numbers(Some(at), Count::One, source)?,
            None => numbers(self.given_root.as_ref(), Count::Several, source)?,
        };
        match recipe(task).reading {
            Reading::WithNumbers(read) if !numbers.is_empty() => read(problem.expanded(), numbers)
                .map(|question| Asks::Question(question.into()))
                .map_err(|error| as_input_error(error, task)),
            _ => Ok(Asks::TaskOn(task, problem.clone())),
        }
    }

    /// Reads the keys as `explain` reads the flags of the same names.
    fn method_question(&self, task: TaskKind, source: &TomlText<'_>) -> Result<Asks, InputError> {
        let mut texts = Vec::new();
        for typed in self.polynomial.iter().chain(&self.second) {
            source.check_backslashes(typed.span())?;
            texts.push(typed.get_ref().clone());
        }
        let count = task.topic().map_or(Count::Several, point_count);
        let points: Option<Vec<Rational>> = numbers(self.at.as_ref(), count, source)?
            .iter()
            .map(|number| number.to_rational().cloned())
            .collect();
        let mut roots = entries(self.roots.as_ref(), source)?;
        // Semicolons keep the decimal commas of a list of roots, but an entry may be a list itself.
        let is_list = self
            .roots
            .as_ref()
            .is_some_and(|roots| roots.get_ref().is_array());
        if is_list {
            roots = roots
                .iter()
                .map(|entry| entry.replace(", ", "; ") + ";")
                .collect();
        }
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
            roots: (!roots.is_empty()).then(|| roots.join(" ")),
            variable: self.variable,
            scheme: self.scheme.unwrap_or(usual_scheme),
            terms: self.terms,
            euclid: self.euclid.unwrap_or_default(),
            ..ExplainOptions::default()
        };
        let question =
            read_task(task, &texts, &options).map_err(|error| as_input_error(error, task))?;
        Ok(Asks::Question(
            question.ok_or_else(|| no_polynomial(task))?.into(),
        ))
    }
}
