//! The boxes of Moodle's embedded-answer (cloze) questions.
//!
//! Moodle's numerical boxes do not read fractions, so an exact number is a short answer that lists
//! the equal ways to write it.

use crate::algebra::Rational;
use crate::document::{Accepted, Category, QuizQuestion};

/// The least length of the wrong answer that each short-answer box gets. Moodle makes a box as wide
/// as its longest answer, so without it the width would give the right one away.
const LEAST_WIDTH: usize = 12;

/// What all versions of one problem have in common.
pub(super) struct Marking {
    /// Moodle's default mark, which is the sum of the boxes' whole weights.
    pub(super) total: usize,
    width: usize,
}

fn rights(question: &QuizQuestion) -> impl Iterator<Item = &Accepted> {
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
            .flat_map(right_texts)
            .map(|text| text.chars().count());
        Self {
            total: points.unwrap_or(0).max(most),
            width: lengths.fold(LEAST_WIDTH, usize::max),
        }
    }

    /// The question's boxes in their order, with weights as even as whole numbers allow.
    pub(super) fn boxes(&self, question: &QuizQuestion) -> Vec<String> {
        let count = rights(question).count();
        let weight = |index: usize| self.total / count + usize::from(index < self.total % count);
        rights(question)
            .enumerate()
            .map(|(index, right)| format!("{{{}:{}}}", weight(index), self.answers(right)))
            .collect()
    }

    /// A box's type and its answers in Moodle's syntax, where `=` marks a right answer, `%0%` a
    /// wrong one, and `~` separates them.
    fn answers(&self, right: &Accepted) -> String {
        match right {
            Accepted::Whole(_) | Accepted::Number { .. } | Accepted::Infinity(_) => format!(
                "SHORTANSWER:={}~%0%{}",
                right_texts(right).join("~="),
                "x".repeat(self.width)
            ),
            Accepted::Near { decimal, within } => {
                let within = within.to_decimal(within.decimal_places().unwrap_or(0));
                format!("NUMERICAL:={decimal}:{within}")
            }
            Accepted::Choice { options, right } => {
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

/// Every text that a short-answer box takes as right. It is empty for the other kinds of box.
fn right_texts(accepted: &Accepted) -> Vec<String> {
    match accepted {
        Accepted::Whole(value) => spellings(value),
        Accepted::Number { value, unreduced } => {
            let mut all = spellings(value);
            all.extend(
                unreduced
                    .clone()
                    .filter(|unreduced| !all.contains(unreduced)),
            );
            all
        }
        Accepted::Infinity(sign) => {
            let signs: &[&str] = if *sign < 0 { &["-", "−"] } else { &["", "+"] };
            let names = |sign| ["inf", "∞", "oo"].map(|name| format!("{sign}{name}"));
            signs.iter().flat_map(names).collect()
        }
        Accepted::Near { .. } | Accepted::Choice { .. } => Vec::new(),
    }
}

/// The ways to write a number, the plainest first.
fn spellings(value: &Rational) -> Vec<String> {
    let size = value.abs();
    let mut unsigned = vec![size.to_string()];
    if !size.is_integer() {
        unsigned.push(size.to_string().replace('/', " / "));
    }
    if let Some(needed) = size.decimal_places() {
        // As in 0.5 and 0.50, or 2.0 and 2.00.
        for places in [needed.max(1), needed.max(1) + 1] {
            let decimal = size.to_decimal(places);
            if let Some(digits) = decimal.strip_prefix("0.") {
                unsigned.push(format!(".{digits}"));
            }
            unsigned.extend([decimal.replace('.', ","), decimal]);
        }
    }
    let signs: &[&str] = if value.sign() < 0 {
        &["-", "−", "- "]
    } else {
        &["", "+"]
    };
    signs
        .iter()
        .flat_map(|sign| unsigned.iter().map(move |digits| format!("{sign}{digits}")))
        .collect()
}
