//! Questions that a program can mark.

use super::model::Block;
use super::text::Text;
use crate::algebra::Rational;

pub(crate) struct QuestionBank {
    pub(crate) title: String,
    pub(crate) categories: Vec<Category>,
    /// The problems that a program cannot mark, by their number and their task.
    pub(crate) left_out: Vec<String>,
}

/// The versions of one problem.
pub(crate) struct Category {
    pub(crate) name: String,
    /// What the problem is worth on paper.
    pub(crate) points: Option<Rational>,
    pub(crate) questions: Vec<QuizQuestion>,
}

pub(crate) struct QuizQuestion {
    pub(crate) name: String,
    pub(crate) statement: Vec<Block>,
    pub(crate) fields: Vec<AnswerField>,
    /// The worked solution.
    pub(crate) feedback: Vec<Block>,
}

/// A prompt and its boxes.
pub(crate) struct AnswerField {
    pub(crate) prompt: Text,
    pub(crate) boxes: Vec<AnswerBox>,
    /// Whether the boxes stand in the blank cells of the statement, in their order.
    pub(crate) in_table: bool,
}

pub(crate) struct AnswerBox {
    pub(crate) before: Text,
    pub(crate) right: Accepted,
    pub(crate) after: Text,
}

/// What one box takes as right. `Words` is the type of the options of a list.
pub(crate) enum Accepted<Words = String> {
    /// A number that the task makes whole.
    Whole(Rational),
    /// A number that may be a fraction. The key's own way to write it also counts.
    Number {
        value: Rational,
        unreduced: Option<String>,
    },
    /// With its sign.
    Infinity(i8),
    /// A decimal, and how far off it may be.
    Near {
        decimal: String,
        within: Rational,
    },
    Choice {
        options: Vec<Words>,
        right: usize,
    },
}

impl<Words> Accepted<Words> {
    /// The same, with the options of a list put into a language.
    pub(crate) fn worded(self, word: impl Fn(Words) -> String) -> Accepted {
        match self {
            Self::Whole(value) => Accepted::Whole(value),
            Self::Number { value, unreduced } => Accepted::Number { value, unreduced },
            Self::Infinity(sign) => Accepted::Infinity(sign),
            Self::Near { decimal, within } => Accepted::Near { decimal, within },
            Self::Choice { options, right } => Accepted::Choice {
                options: options.into_iter().map(word).collect(),
                right,
            },
        }
    }
}
