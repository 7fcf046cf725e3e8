//! A problem that the teacher has written out in a sheet file.

use crate::input::Problem;
use crate::trace::{Field, Question, SolveOptions, TaskKind};

#[derive(Clone, Debug)]
pub(crate) struct Written {
    pub(super) asks: Asks,
    pub(super) over: Option<Field>,
    /// The teacher's own words for the question.
    pub(super) wording: Option<String>,
    pub(super) label: Option<String>,
    /// The degree of the equation that is solved. It is 0 for the operands of a method, which has
    /// limits of its own.
    #[cfg_attr(not(any(feature = "serve", feature = "browser")), expect(dead_code))]
    pub(crate) degree: usize,
}

#[derive(Clone, Debug)]
pub(super) enum Asks {
    Question(Box<Question>),
    /// A task on a polynomial. Whatever else the task needs is drawn, anew for each version.
    TaskOn(TaskKind, Problem),
}

impl Written {
    pub(super) fn task(&self) -> TaskKind {
        match &self.asks {
            Asks::Question(question) => question.task(),
            Asks::TaskOn(task, _) => *task,
        }
    }

    /// The sheet's way of working, over the problem's own field if it names one.
    pub(super) fn class(&self, of_sheet: &SolveOptions) -> SolveOptions {
        SolveOptions {
            over: self.over.or(of_sheet.over),
            ..of_sheet.clone()
        }
    }
}
