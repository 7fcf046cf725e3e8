//! A document to text: Tera templates, escaping, and a formula writer for each format.

pub(crate) mod fit;
mod html;
mod latex;
mod moodle;
mod names;
mod plain;
mod templates;
mod terminal;
mod typst;
mod view;

pub(crate) use latex::UNKNOWN_CHARACTER;
pub(crate) use moodle::question_bank;
pub(crate) use templates::{Markup, overrides, preamble, through_templates};
pub(crate) use terminal::terminal;

use crate::document::{Formula, Inline, Text};

/// A longer word may be broken, so that it cannot run off the page.
const LONGEST_WORD: usize = 24;

/// How one markup language writes text and formulas.
struct Syntax {
    escape: fn(&str, &mut String),
    /// Writes a formula with its delimiters, displayed or in a line.
    formula: fn(&Formula, bool, &mut String),
    strong: [&'static str; 2],
}

impl Syntax {
    fn text(&self, text: &Text) -> String {
        let mut out = String::new();
        for inline in &text.0 {
            match inline {
                Inline::Words(words) => (self.escape)(words, &mut out),
                Inline::Strong(words) => {
                    out.push_str(self.strong[0]);
                    (self.escape)(words, &mut out);
                    out.push_str(self.strong[1]);
                }
                Inline::Math(formula) => (self.formula)(formula, false, &mut out),
            }
        }
        out
    }
}

/// The printable characters in composed form, each with whether a line may be broken before it
/// although it is inside a word.
fn printable(text: &str) -> Vec<(char, bool)> {
    use unicode_normalization::UnicodeNormalization;
    let is_invisible = |character: char| {
        character.is_control()
            || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    let spaced = text.nfc().map(|character| {
        if character.is_whitespace() && character != '\u{a0}' {
            ' '
        } else {
            character
        }
    });
    let characters: Vec<char> = spaced
        .filter(|&character| !is_invisible(character))
        .collect();
    let words = characters.split_inclusive(|&character| character == ' ');
    words
        .flat_map(|word| {
            word.iter().enumerate().map(|(index, &character)| {
                (
                    character,
                    word.len() > LONGEST_WORD && index > 0 && index % 4 == 0,
                )
            })
        })
        .collect()
}

#[cfg(feature = "serve")]
pub(crate) fn plain_text(text: &Text) -> String {
    plain::SYNTAX.text(text)
}
