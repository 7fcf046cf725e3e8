//! Problems with parts (a), (b), (c): several tasks on one polynomial.

use std::ffi::OsStr;

use clap::builder::{EnumValueParser, PossibleValue, TypedValueParser};
use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer};

use super::tasks::{AsPart, recipe};
use crate::error::Error;
use crate::trace::{QuadraticFormula, Step, TaskKind, Trace};

const MOST_PARTS: usize = 8;

/// The tasks of one problem, as in `candidates+solve`. Most problems have one.
#[derive(Clone, Debug)]
pub(crate) struct Parts(pub(crate) Vec<TaskKind>);

/// Refuses too many parts, and a task that cannot be one.
pub(super) fn check(parts: &[TaskKind]) -> Result<(), Error> {
    if !(1..=MOST_PARTS).contains(&parts.len()) {
        return Err(Error::request(
            format!("a problem has 1 to {MOST_PARTS} parts, not {}", parts.len()),
            "share the tasks out among several problems",
        ));
    }
    match parts
        .iter()
        .find(|&&task| parts.len() > 1 && recipe(task).as_part == AsPart::Never)
    {
        Some(task) => Err(Error::request(
            format!("the task `{task}` cannot share its polynomial with other parts"),
            "set it as a problem of its own",
        )),
        None => Ok(()),
    }
}

impl<'de> Deserialize<'de> for Parts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let tasks = text
            .split('+')
            .map(|name| TaskKind::deserialize(name.trim().into_deserializer()));
        tasks.collect::<Result<_, _>>().map(Self)
    }
}

/// Reads a flag's value, and still lets the help and the completions list the tasks.
#[derive(Clone)]
pub(crate) struct PartsParser(EnumValueParser<TaskKind>);

impl PartsParser {
    pub(crate) fn new() -> Self {
        Self(EnumValueParser::new())
    }
}

impl TypedValueParser for PartsParser {
    type Value = Parts;

    fn parse_ref(
        &self,
        command: &clap::Command,
        flag: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Parts, clap::Error> {
        let text = value.to_string_lossy();
        let tasks = text
            .split('+')
            .map(|name| self.0.parse_ref(command, flag, name.trim().as_ref()));
        tasks.collect::<Result<_, _>>().map(Parts)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.0.possible_values()
    }
}

/// The earlier part of the same problem whose school route has found the factors that this one
/// needs.
pub(crate) fn factored_in<'a>(trace: &Trace, version: &'a [Trace]) -> Option<&'a Trace> {
    // A method factors on the school route, in a trace within its own.
    let role = |part: &Trace| {
        let is_on_route = part.topic.is_some() || part.follows_school_route();
        Some(recipe(part.task.as_ref().filter(|_| is_on_route)?.kind).as_part)
    };
    if role(trace)? != AsPart::SharesFactors {
        return None;
    }
    version
        .iter()
        .filter(|other| other.number == trace.number && other.part < trace.part)
        .find(|other| {
            matches!(
                role(other),
                Some(AsPart::GivesFactors | AsPart::SharesFactors)
            )
        })
}

/// What a part takes over from an earlier one.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known {
    pub(crate) factors: bool,
    /// The roots of the quadratic factors that need the formula.
    pub(crate) quadratics: bool,
}

impl Known {
    pub(crate) fn from_part(earlier: &Trace, trace: &Trace) -> Self {
        let [searched, wanted] = [earlier, trace].map(|part| part.solve_options().roots_in());
        // A part that factors over ℚ only says that there is no rational root.
        let was_solved = |step: &QuadraticFormula| {
            earlier
                .steps_of::<QuadraticFormula>()
                .any(|other| other.quadratic.polynomial == step.quadratic.polynomial)
                && (searched >= wanted || searched.holds(&step.quadratic.roots[0]))
        };
        Self {
            factors: true,
            quadratics: trace.steps_of().all(was_solved),
        }
    }

    /// Whether the student need not work the step again.
    pub(crate) fn spares(self, step: &Step) -> bool {
        match step {
            Step::QuadraticFormula(_) => self.quadratics,
            _ => self.factors && step.split().is_some(),
        }
    }
}
