//! The table of tasks: what a worksheet can ask about a problem.

use super::chapter::{
    Build, Evaluation, Gcd, Multiplicity, Related, Remainder, SignChange, SignTable, Sketch,
    Symmetric, Unknowns,
};
use super::classical::{Descartes, Division, Product, Sturm, Sum, Vieta};
use super::proposal::AnswerOption;
use super::search::{Bounds, Candidates, Exclusion, Trial};
use super::solution::Solution;
use super::task_data::{BlankCells, GivenRoot, Recorded, TaskData, TestedNumber, WrongCell};
use super::topic::Topic;
use crate::algebra::Rational;
use crate::resources::choice::choices;

/// Declares [`TaskKind`] and [`Exercise`] from the table below. A row has the task's line of help,
/// the method of `explain` that works it (none if `solve` does), and the type of its data.
macro_rules! tasks {
    ($($(#[$attribute:meta])* $name:ident { topic: $topic:expr, data: $data:ty })*) => {
        choices!(
            /// A kind of exercise.
            #[derive(Default, PartialOrd, Ord)]
            pub enum TaskKind {
                $($(#[$attribute])* $name,)*
            }
        );

        /// A task with its data.
        pub(crate) enum Exercise<'a> {
            $($name($data),)*
        }

        impl TaskKind {
            /// The method of `explain` that works the task, unless `solve` does.
            pub(crate) fn topic(self) -> Option<Topic> {
                match self {
                    $(Self::$name => $topic,)*
                }
            }

            pub(super) fn read(self, recorded: Recorded<'_>) -> Option<Exercise<'_>> {
                match self {
                    $(Self::$name => TaskData::read(recorded).map(Exercise::$name),)*
                }
            }
        }
    };
}

tasks! {
    /// List the possible rational roots
    Candidates { topic: None, data: &'a Candidates }
    /// Find bounds for the real roots
    Bounds { topic: None, data: &'a Bounds }
    /// Apply the exclusion rules
    Exclusion { topic: None, data: &'a Exclusion }
    /// Test a given number by Peletarius or Ruffini
    Test { topic: None, data: TestedNumber<'a> }
    /// Find all rational roots
    #[default]
    Roots { topic: None, data: &'a Solution }
    /// Factor completely
    Factor { topic: None, data: &'a Solution }
    /// Finish from one given root
    Finish { topic: None, data: GivenRoot<'a> }
    /// Complete a table with blanked cells
    Complete { topic: None, data: BlankCells<'a> }
    /// Find the one wrong cell in a worked table
    Mistake { topic: None, data: WrongCell<'a> }
    /// Divide two polynomials
    Divide { topic: Some(Topic::Divide), data: &'a Division }
    /// Multiply two polynomials
    Multiply { topic: Some(Topic::Multiply), data: &'a Product }
    /// Write Viète's relations
    Vieta { topic: Some(Topic::Vieta), data: &'a Vieta }
    /// Apply Descartes' rule of signs
    Descartes { topic: Some(Topic::Descartes), data: &'a Descartes }
    /// Count the real roots with a Sturm chain
    Sturm { topic: Some(Topic::Sturm), data: &'a Sturm }
    /// Solve the equation
    Solve { topic: None, data: &'a Solution }
    /// Solve an inequality
    Inequality { topic: None, data: &'a SignTable }
    /// Add two polynomials
    Add { topic: Some(Topic::Add), data: &'a Sum }
    /// Subtract one polynomial from another
    Subtract { topic: Some(Topic::Subtract), data: &'a Sum }
    /// Divide by a linear polynomial, by synthetic division
    Synthetic { topic: Some(Topic::Divide), data: &'a Division }
    /// Find a value by the remainder theorem
    Value { topic: Some(Topic::Value), data: &'a Evaluation }
    /// Find the multiplicity of a root
    Multiplicity { topic: Some(Topic::Multiplicity), data: &'a Multiplicity }
    /// Show a root between two numbers, and narrow it down
    SignChange { topic: Some(Topic::SignChange), data: &'a SignChange }
    /// Find the greatest common divisor and the least common multiple
    Gcd { topic: Some(Topic::Gcd), data: &'a Gcd }
    /// Build a polynomial from its roots
    Build { topic: Some(Topic::Build), data: &'a Build }
    /// Sketch the graph
    Sketch { topic: Some(Topic::Sketch), data: &'a Sketch }
    /// Find a polynomial from its graph
    Graph { topic: Some(Topic::Build), data: &'a Build }
    /// Find unknown coefficients
    Unknowns { topic: Some(Topic::Unknowns), data: &'a Unknowns }
    /// Find a remainder from values or other remainders
    Remainder { topic: Some(Topic::Remainder), data: &'a Remainder }
    /// Find the value of a symmetric expression in the roots
    Symmetric { topic: Some(Topic::Symmetric), data: &'a Symmetric }
    /// Find a coefficient from a relation between the roots
    Related { topic: Some(Topic::Related), data: &'a Related }
}

impl TaskKind {
    /// The rows after `solve`. They draw more than a polynomial, and generator 2 is their default.
    pub(crate) fn is_of_chapter(self) -> bool {
        self > Self::Solve
    }
}

records!(
    /// An exercise on the trace's polynomial.
    pub struct Task {
        /// What is asked.
        pub kind: TaskKind,
        /// For `test`, `complete` and `mistake`: correct rows on the normalised polynomial. After a
        /// root, the next row divides the quotient.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub rows: Vec<Trial>,
        /// The cells that the sheet leaves empty or, for `mistake`, shows wrong, as [row, cell]
        /// from 0.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub hidden: Vec<[usize; 2]>,
        /// What the sheet shows in the wrong cell.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub wrong_value: Option<Rational>,
        /// The teacher's own words for the question. `{problem}` in them stands for the problem.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub wording: Option<String>,
        /// For multiple choice: the options, in the order of their letters.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub choices: Vec<AnswerOption>,
    }
);

impl Task {
    /// A task that needs nothing but the trace's working.
    pub(crate) fn plain(kind: TaskKind) -> Self {
        Self {
            kind,
            rows: Vec::new(),
            hidden: Vec::new(),
            wrong_value: None,
            wording: None,
            choices: Vec::new(),
        }
    }

    pub(crate) fn test(row: Trial) -> Self {
        Self {
            rows: vec![row],
            ..Self::plain(TaskKind::Test)
        }
    }

    pub(crate) fn complete(rows: Vec<Trial>, blanks: Vec<[usize; 2]>) -> Self {
        Self {
            rows,
            hidden: blanks,
            ..Self::plain(TaskKind::Complete)
        }
    }

    pub(crate) fn mistake(rows: Vec<Trial>, place: [usize; 2], shown: Rational) -> Self {
        Self {
            rows,
            hidden: vec![place],
            wrong_value: Some(shown),
            ..Self::plain(TaskKind::Mistake)
        }
    }
}
