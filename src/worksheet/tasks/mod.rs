//! One file for each task of the table in `trace/task_table.rs`.
//!
//! A task's file has its `RECIPE`, `describe`, which says what it asks and how that is marked, and
//! `mistakes`, for multiple choice. Unless a method of `explain` works the task, it also has
//! `work`.

mod add;
mod bounds;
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

mod mistake;
mod multiplicity;
mod multiply;
pub(crate) mod part;

mod recipe;
mod related;
mod remainder;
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

pub(crate) use description::{Description, Reach, Room, Working};
pub(super) use recipe::{AsPart, Reading};

use super::frozen::questions::unsuited;
use super::mistakes::Mistakes;
use crate::Error;
use crate::methods::work_method;
use crate::trace::{
    Exercise, Family, MethodQuestion, Question, SolveOptions, Task, TaskKind, Trace, with_tasks,
};
use recipe::Recipe;

macro_rules! call_each_file {
    ($(
        solving {$(
            $(#[$attribute:meta])*
            $name:ident($operands:ident) in $file:ident { $($row:tt)* }
        )*}
        by_method {$(
            $(#[$its_attribute:meta])*
            $its_name:ident($its_operands:ident) in $its_file:ident by $topic:ident $its_row:tt
        )*}
    )*) => {
        pub(super) fn recipe(kind: TaskKind) -> Recipe {
            match kind {$(
                $(TaskKind::$name => $file::RECIPE,)*
                $(TaskKind::$its_name => $its_file::RECIPE,)*
            )*}
        }

        fn worked(question: &Question, class: &SolveOptions) -> Result<Trace, Error> {
            match question {$(
                $(Question::$name(asked) => $file::work(asked, class),)*
                $(Question::$its_name(asked) => {
                    work_method(&MethodQuestion::$topic(asked.clone()), class)
                })*
            )*}
        }

        fn described<'a>(trace: &'a Trace, exercise: Exercise<'a>) -> Description<'a> {
            match exercise {$(
                $(Exercise::$name(data) => $file::describe(trace, data),)*
                $(Exercise::$its_name(data) => $its_file::describe(trace, data),)*
            )*}
        }

        /// What students get wrong on the trace's task. `None` if it has no wrong options.
        pub(super) fn mistakes(trace: &Trace) -> Option<Mistakes<'_>> {
            match trace.exercise()? {$(
                $(Exercise::$name(data) => $file::mistakes(trace, data),)*
                $(Exercise::$its_name(data) => $its_file::mistakes(trace, data),)*
            )*}
        }
    };
}

with_tasks!(call_each_file);

/// Works the question as the class would. The trace holds the question, its working and its task.
pub(super) fn work(question: &Question, class: &SolveOptions) -> Result<Trace, Error> {
    let mut trace = worked(question, class)?;
    trace
        .task
        .get_or_insert_with(|| Task::plain(question.task()));
    if trace.exercise().is_some() {
        return Ok(trace);
    }
    let why = if trace.normalised().degree() < 2 {
        "without the root 0 it is linear or a constant, so there is nothing to search"
    } else {
        "its numbers are too large for that step to be worked"
    };
    Err(unsuited(question.task(), why))
}

/// What the trace's task asks, and how it is worked and marked. `None` for a trace with no task.
pub(crate) fn describe(trace: &Trace) -> Option<Description<'_>> {
    Some(described(trace, trace.exercise()?))
}

/// The description of a trace of `explain`: a method of the chapter asks what its task asks. `None`
/// for a classical method.
pub(crate) fn describe_topic(trace: &Trace) -> Option<Description<'_>> {
    match trace.topic?.profile().family {
        Family::Chapter(kind) => Some(described(trace, trace.exercise_of_kind(kind)?)),
        Family::Classical => None,
    }
}
