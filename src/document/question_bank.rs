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
    pub(crate) questions: Vec<Question>,
}

pub(crate) struct Question {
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
    pub(crate) right: Right,
    pub(crate) after: Text,
}

pub(crate) enum Right {
    /// Every text that counts as the right answer.
    AnyOf(Vec<String>),
    /// The right decimal and its tolerance, both written with a decimal point.
    Near(String, String),
    Choice {
        options: Vec<String>,
        right: usize,
    },
}
