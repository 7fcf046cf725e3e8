//! How a task is set on a problem, and the steps that several tasks share in doing so.

use crate::Error;
use crate::algebra::{RatPoly, Rational, Surd};
use crate::input::{ExplainOptions, Problem};
use crate::methods::{explain_problems, solve_given};
use crate::trace::{SolveOptions, Task, TaskKind, Trace};
use crate::worksheet::frozen::draw::Draw;
use crate::worksheet::level::Level;

pub(crate) struct Recipe {
    /// What the task needs of a generated polynomial.
    pub(crate) roots: RootsWanted,
    /// Works the problem, and draws whatever else the question needs. The order of its draws is
    /// part of what a seed means, so it must not change.
    pub(crate) set: fn(&mut Setting<'_>) -> Result<Trace, Error>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum RootsWanted {
    /// Any roots will do, 0 among them.
    Any,
    /// The root 0 would only stand in the way, so it comes only if the teacher asks for it.
    AvoidingZero,
    /// The same, and there must be a rational root.
    SomeRational,
}

/// One problem of one version, about to get its task.
pub(crate) struct Setting<'a> {
    pub(crate) kind: TaskKind,
    pub(crate) problem: &'a Problem,
    /// The teacher's own numbers: the known roots for `finish`, or the one to `test`.
    pub(crate) chosen: &'a [Surd],
    /// Whether the polynomial must be set as it is. A generated one may be changed to suit the task.
    pub(crate) is_fixed: bool,
    /// The problem's number. A choice that must be alike in all versions is made by it, and not drawn.
    pub(crate) number: usize,
    pub(crate) level: Level,
    /// How the teacher wants the key worked.
    pub(crate) key_options: &'a SolveOptions,
    pub(crate) generator: usize,
    pub(crate) draw: Draw,
}

impl Setting<'_> {
    /// The key's options for a whole search for rational roots, and nothing after it.
    pub(super) fn search_options(&self) -> SolveOptions {
        self.key_options.search_only()
    }

    pub(super) fn solved(&self, options: &SolveOptions) -> Trace {
        solve_given(self.problem.expanded(), None, options).with_task(Task::plain(self.kind))
    }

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

    /// A monic divisor or second factor: linear at easy and for a quadratic, and otherwise
    /// quadratic.
    pub(super) fn draw_partner(&mut self) -> RatPoly {
        let is_linear = self.level == Level::Easy || self.problem.polynomial.degree() < 3;
        let mut coefficients = vec![1, self.draw.small(6)];
        if !is_linear {
            coefficients.push(self.draw.small(6));
        }
        RatPoly::of(&coefficients)
    }

    pub(super) fn refusal(&self, why: &str) -> Error {
        Error::request(
            format!(
                "the task `{}` does not suit this polynomial: {why}",
                self.kind
            ),
            "give it another task, such as roots or factor",
        )
    }
}

/// Ascending.
pub(super) fn nonzero_roots(trace: &Trace) -> Vec<Rational> {
    let roots = trace
        .result
        .iter()
        .flat_map(|result| &result.rational_roots);
    roots
        .map(|root| root.value.clone())
        .filter(|root| *root != 0)
        .collect()
}
