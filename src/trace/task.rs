//! What a worksheet asks about a problem.

use super::{Bounds, Candidates, Exclusion, Group, Topic, Trace, Trial, Trials};
use crate::algebra::Rational;
use crate::resources::choice::choices;

choices!(
    /// A kind of exercise.
    #[derive(Default)]
    pub enum TaskKind {
        /// List the possible rational roots
        Candidates,
        /// Find bounds for the real roots
        Bounds,
        /// Apply the exclusion rules
        Exclusion,
        /// Test a given number by Peletarius or Ruffini
        Test,
        /// Find all rational roots
        #[default]
        Roots,
        /// Factor over the rationals
        Factor,
        /// Finish from one given root
        Finish,
        /// Complete a table with blanked cells
        Complete,
        /// Find the one wrong cell in a worked table
        Mistake,
        /// Divide two polynomials
        Divide,
        /// Multiply two polynomials
        Multiply,
        /// Write Viète's relations
        Vieta,
        /// Apply Descartes' rule of signs
        Descartes,
        /// Count the real roots with a Sturm chain
        Sturm,
    }
);

records!(
    /// An exercise on the trace's polynomial.
    pub struct Task {
        /// What is asked.
        pub kind: TaskKind,
        /// For `test`, `complete` and `mistake`: correct rows on the normalised polynomial. After a
        /// root, the next row divides the quotient.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub rows: Vec<Trial>,
        /// The cells that the sheet leaves empty or, for `mistake`, shows wrong, as [row, cell] from 0.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub hidden: Vec<[usize; 2]>,
        /// What the sheet shows in the wrong cell.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub wrong_value: Option<Rational>,
    }
);

impl TaskKind {
    /// The method of `explain` that works the task, unless `solve` does.
    pub(crate) fn topic(self) -> Option<Topic> {
        match self {
            Self::Divide => Some(Topic::Divide),
            Self::Multiply => Some(Topic::Multiply),
            Self::Vieta => Some(Topic::Vieta),
            Self::Descartes => Some(Topic::Descartes),
            Self::Sturm => Some(Topic::Sturm),
            _ => None,
        }
    }
}

impl Trace {
    /// Whether the trace holds the working that its task asks for.
    pub(crate) fn has_task_working(&self) -> bool {
        let Some(task) = &self.task else { return true };
        match task.kind {
            TaskKind::Candidates => self.steps_of::<Candidates>().next().is_some(),
            TaskKind::Bounds => self.steps_of::<Bounds>().next().is_some(),
            TaskKind::Exclusion => self.steps_of::<Exclusion>().next().is_some(),
            TaskKind::Finish => self
                .steps_of::<Trials>()
                .any(|step| step.group == Group::Given && !step.roots.is_empty()),
            TaskKind::Test => task.rows.len() == 1,
            TaskKind::Complete => !task.hidden.is_empty(),
            TaskKind::Mistake => task.hidden.len() == 1,
            _ => true,
        }
    }
}
