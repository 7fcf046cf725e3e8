//! How a task is set on a problem, and the steps that several tasks share in doing so.

use crate::Error;
use crate::algebra::RatPoly;
use crate::input::{ExplainOptions, Problem};
use crate::methods::explain_problems;
use crate::trace::{Task, Trace};
pub(crate) use crate::worksheet::frozen::questions::{RootsWanted, Setting};

pub(crate) struct Recipe {
    /// What the task needs of a generated polynomial.
    pub(crate) roots: RootsWanted,
    /// Works the problem, and draws whatever else the question needs. The order of its draws is
    /// part of what a seed means, so it must not change.
    pub(crate) set: fn(&mut Setting<'_>) -> Result<Trace, Error>,
}

impl Setting<'_> {
    /// Worked by the task's method of `explain`.
    pub(super) fn explained(&self, second: Option<RatPoly>) -> Result<Trace, Error> {
        let topic = self
            .kind
            .topic()
            .expect("the table of tasks names this task's method");
        let options = ExplainOptions {
            digits: 2,
            ..ExplainOptions::default()
        };
        let mut problems = Vec::new();
        for polynomial in [self.problem.polynomial.clone()].into_iter().chain(second) {
            problems.push(Problem::drawn(polynomial).with_variable(self.problem.variable)?);
        }
        let trace = explain_problems(topic, &problems, &options)?;
        Ok(trace.with_task(Task::plain(self.kind)))
    }
}
