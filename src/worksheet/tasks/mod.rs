//! One file for each task. It has a `RECIPE`, which sets the task on a problem, and `describe`,
//! which says what the task asks and what answers it. The table of tasks is in `trace/task.rs`.

mod add;
mod bounds;
pub(crate) mod boxes;
mod build;
mod candidates;
mod complete;
pub(crate) mod conditions;
mod descartes;
pub(crate) mod description;
mod divide;
mod division_rows;
mod exclusion;
mod factor;
mod finish;
mod gcd;
mod graph;
mod inequality;
mod material;
mod mistake;
mod multiplicity;
mod multiply;
pub(crate) mod part;
mod recipe;
mod related;
mod remainder;
mod root_boxes;
mod roots;
mod sign_change;
mod sketch;
mod solve;
mod sturm;
mod subtract;
pub(crate) mod symmetric;
mod synthetic;
mod test;
mod unknowns;
mod value;
mod vieta;

pub(crate) use description::{Answer, Description, Reach, Room, Working};
pub(super) use recipe::{RootsWanted, Setting};

use clap::ValueEnum;

use crate::Error;
use crate::input::Problem;
use crate::trace::{Exercise, TaskKind, Trace};
use recipe::Recipe;

pub(super) fn recipe(kind: TaskKind) -> Recipe {
    match kind {
        TaskKind::Candidates => candidates::RECIPE,
        TaskKind::Bounds => bounds::RECIPE,
        TaskKind::Exclusion => exclusion::RECIPE,
        TaskKind::Test => test::RECIPE,
        TaskKind::Roots => roots::RECIPE,
        TaskKind::Factor => factor::RECIPE,
        TaskKind::Finish => finish::RECIPE,
        TaskKind::Complete => complete::RECIPE,
        TaskKind::Mistake => mistake::RECIPE,
        TaskKind::Divide => divide::RECIPE,
        TaskKind::Multiply => multiply::RECIPE,
        TaskKind::Vieta => vieta::RECIPE,
        TaskKind::Descartes => descartes::RECIPE,
        TaskKind::Sturm => sturm::RECIPE,
        TaskKind::Solve => solve::RECIPE,
        TaskKind::Inequality => inequality::RECIPE,
        TaskKind::Add => add::RECIPE,
        TaskKind::Subtract => subtract::RECIPE,
        TaskKind::Synthetic => synthetic::RECIPE,
        TaskKind::Value => value::RECIPE,
        TaskKind::Multiplicity => multiplicity::RECIPE,
        TaskKind::SignChange => sign_change::RECIPE,
        TaskKind::Gcd => gcd::RECIPE,
        TaskKind::Build => build::RECIPE,
        TaskKind::Sketch => sketch::RECIPE,
        TaskKind::Graph => graph::RECIPE,
        TaskKind::Unknowns => unknowns::RECIPE,
        TaskKind::Remainder => remainder::RECIPE,
        TaskKind::Symmetric => symmetric::RECIPE,
        TaskKind::Related => related::RECIPE,
    }
}

/// The trace that holds the question and its working.
pub(super) fn set(mut setting: Setting<'_>) -> Result<Trace, Error> {
    let trace = (recipe(setting.kind).set)(&mut setting)?;
    if trace.exercise().is_none() {
        return Err(setting.refusal(if trace.normalised().degree() < 2 {
            "without the root 0 it is linear or a constant, so there is nothing to search"
        } else {
            "its numbers are too large for that step to be worked"
        }));
    }
    Ok(trace)
}

/// `None` for a trace with no task.
pub(crate) fn describe(trace: &Trace) -> Option<Description<'_>> {
    Some(described(trace, trace.exercise()?))
}

/// A method of the chapter asks what the task of its name asks. `None` for a classical method.
pub(crate) fn describe_topic(trace: &Trace) -> Option<Description<'_>> {
    let topic = trace.topic.filter(|topic| topic.is_of_chapter())?;
    let kind = TaskKind::value_variants()
        .iter()
        .find(|kind| kind.topic() == Some(topic))?;
    Some(described(trace, trace.exercise_of_kind(*kind)?))
}

fn described<'a>(trace: &'a Trace, exercise: Exercise<'a>) -> Description<'a> {
    match exercise {
        Exercise::Candidates(data) => candidates::describe(trace, data),
        Exercise::Bounds(data) => bounds::describe(trace, data),
        Exercise::Exclusion(data) => exclusion::describe(trace, data),
        Exercise::Test(data) => test::describe(trace, data),
        Exercise::Roots(data) => roots::describe(trace, data),
        Exercise::Factor(data) => factor::describe(trace, data),
        Exercise::Finish(data) => finish::describe(trace, data),
        Exercise::Complete(data) => complete::describe(trace, data),
        Exercise::Mistake(data) => mistake::describe(trace, data),
        Exercise::Divide(data) => divide::describe(trace, data),
        Exercise::Multiply(data) => multiply::describe(trace, data),
        Exercise::Vieta(data) => vieta::describe(trace, data),
        Exercise::Descartes(data) => descartes::describe(trace, data),
        Exercise::Sturm(data) => sturm::describe(trace, data),
        Exercise::Solve(data) => solve::describe(trace, data),
        Exercise::Inequality(data) => inequality::describe(trace, data),
        Exercise::Add(data) => add::describe(trace, data),
        Exercise::Subtract(data) => subtract::describe(trace, data),
        Exercise::Synthetic(data) => synthetic::describe(trace, data),
        Exercise::Value(data) => value::describe(trace, data),
        Exercise::Multiplicity(data) => multiplicity::describe(trace, data),
        Exercise::SignChange(data) => sign_change::describe(trace, data),
        Exercise::Gcd(data) => gcd::describe(trace, data),
        Exercise::Build(data) => build::describe(trace, data),
        Exercise::Sketch(data) => sketch::describe(trace, data),
        Exercise::Graph(data) => graph::describe(trace, data),
        Exercise::Unknowns(data) => unknowns::describe(trace, data),
        Exercise::Remainder(data) => remainder::describe(trace, data),
        Exercise::Symmetric(data) => symmetric::describe(trace, data),
        Exercise::Related(data) => related::describe(trace, data),
    }
}

/// The task that an inequality or a division brings with it, whatever the sheet asks.
pub(super) fn implied(problem: &Problem, asked: TaskKind) -> Option<TaskKind> {
    match problem.divisor() {
        Some(divisor) if asked == TaskKind::Synthetic && divisor.degree() == 1 => Some(asked),
        Some(_) => Some(TaskKind::Divide),
        None => problem.relation.map(|_| TaskKind::Inequality),
    }
}
