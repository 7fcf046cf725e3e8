//! Questions that a program can mark.

use super::model::Block;
use super::text::Text;

pub(crate) struct QuestionBank {
    pub(crate) title: String,
    pub(crate) categories: Vec<Category>,
}

/// The versions of one problem.
pub(crate) struct Category {
    pub(crate) name: String,
    pub(crate) questions: Vec<Question>,
}

pub(crate) struct Question {
    pub(crate) name: String,
    pub(crate) statement: Vec<Block>,
    pub(crate) fields: Vec<Field>,
    /// The worked solution.
    pub(crate) feedback: Vec<Block>,
}

/// A prompt and its boxes.
pub(crate) struct Field {
    pub(crate) prompt: Text,
    /// For each box, every text that counts as right.
    pub(crate) boxes: Vec<Vec<String>>,
}
