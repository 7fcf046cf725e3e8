//! The boxes of Moodle's embedded-answer (cloze) questions.
//!
//! Moodle's numerical boxes do not read fractions, so an exact number is a short answer that lists
//! the equal ways to write it.

use crate::algebra::Rational;
use crate::document::{Category, Question, Right};

/// The least length of the wrong answer that each short-answer box gets. Moodle makes a box as wide
/// as its longest answer, so without it the width would give the right one away.
const LEAST_WIDTH: usize = 12;

/// What all versions of one problem have in common.
pub(super) struct Marking {
    /// Moodle's default mark, which is the sum of the boxes' whole weights.
    pub(super) total: usize,
    width: usize,
}

fn rights(question: &Question) -> impl Iterator<Item = &Right> {
    question
        .fields
        .iter()
        .flat_map(|field| &field.boxes)
        .map(|one| &one.right)
}

impl Marking {
    /// Finds the mark and the width of boxes for a problem. The mark is the problem's points, if
    /// those are whole and give each box at least one. Otherwise it is the most boxes in a version.
    pub(super) fn of(category: &Category) -> Self {
        let counts = category
            .questions
            .iter()
            .map(|question| rights(question).count());
        let most = counts.max().unwrap_or(1);
        let points = category
            .points
            .as_ref()
            .and_then(Rational::to_i64)
            .and_then(|points| usize::try_from(points).ok());
        let lengths = category
            .questions
            .iter()
            .flat_map(rights)
            .filter_map(|right| match right {
                Right::AnyOf(spellings) => spellings.iter().map(|text| text.chars().count()).max(),
                Right::Near(..) | Right::Choice { .. } => None,
            });
        Self {
            total: points.unwrap_or(0).max(most),
            width: lengths.fold(LEAST_WIDTH, usize::max),
        }
    }

    /// The question's boxes in their order, with weights as even as whole numbers allow.
    pub(super) fn boxes(&self, question: &Question) -> Vec<String> {
        let count = rights(question).count();
        let weight = |index: usize| self.total / count + usize::from(index < self.total % count);
        rights(question)
            .enumerate()
            .map(|(index, right)| format!("{{{}:{}}}", weight(index), self.answers(right)))
            .collect()
    }

    /// A box's type and its answers in Moodle's syntax, where `=` marks a right answer, `%0%` a
    /// wrong one, and `~` separates them.
    fn answers(&self, right: &Right) -> String {
        match right {
            Right::AnyOf(spellings) => format!(
                "SHORTANSWER:={}~%0%{}",
                spellings.join("~="),
                "x".repeat(self.width)
            ),
            Right::Near(decimal, within) => format!("NUMERICAL:={decimal}:{within}"),
            Right::Choice { options, right } => {
                let option = |(index, text): (usize, &String)| {
                    format!(
                        "{}{}",
                        if index == *right { "=" } else { "%0%" },
                        escaped(text)
                    )
                };
                format!(
                    "MULTICHOICE:{}",
                    options
                        .iter()
                        .enumerate()
                        .map(option)
                        .collect::<Vec<_>>()
                        .join("~")
                )
            }
        }
    }
}

/// Escapes a catalogue's words as one option of a box. Moodle would end it at `~`, `#` or `}`.
fn escaped(text: &str) -> String {
    let mut html = String::new();
    super::html::escape(text, &mut html);
    html.replace('\\', "&bsol;")
        .replace('#', r"\#")
        .replace('}', r"\}")
        .replace('~', "∼")
}
