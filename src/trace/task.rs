//! The task that a trace of a worksheet has been set.

use super::proposal::AnswerOption;
use super::search::Trial;
use super::task_table::with_tasks;
use crate::algebra::Rational;
use crate::resources::choice::choices;

macro_rules! task_kinds {
    ($($group:ident {$(
        $(#[$attribute:meta])*
        $name:ident($operands:ident) in $file:ident $(by $topic:ident)? { $($row:tt)* }
    )*})*) => {
        choices!(
            /// A kind of exercise.
            #[derive(Default, PartialOrd, Ord)]
            pub enum TaskKind {
                $($($(#[$attribute])* $name,)*)*
            }
        );
    };
}

with_tasks!(task_kinds);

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
