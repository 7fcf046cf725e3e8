//! What a markup language must be able to write, and the text that all of them print.

use crate::document::{Atom, Citation, Formula, Inline, Text};
use unicode_normalization::UnicodeNormalization;

/// A longer word may be broken, so that it cannot run off the page.
const LONGEST_WORD: usize = 24;

/// How one markup language writes text and formulas.
pub(super) struct Syntax {
    pub(super) escape: fn(&str, &mut String),
    /// Writes a formula with its delimiters, displayed or in a line.
    pub(super) formula: fn(&Formula, bool, &mut String),
    /// What stands around plain words, bold ones and a word of a command.
    pub(super) words: [&'static str; 2],
    pub(super) strong: [&'static str; 2],
    pub(super) code: [&'static str; 2],
    /// Writes a citation of a table or a figure. Without this, a citation is plain words.
    pub(super) citation: Option<fn(&Citation, &mut String)>,
}

impl Syntax {
    fn between(&self, [open, close]: [&str; 2], words: &str, out: &mut String) {
        out.push_str(open);
        (self.escape)(words, out);
        out.push_str(close);
    }

    pub(super) fn text(&self, text: &Text) -> String {
        let mut out = String::new();
        for inline in &text.0 {
            match inline {
                Inline::Words(words) => self.between(self.words, words, &mut out),
                Inline::Strong(words) => self.between(self.strong, words, &mut out),
                Inline::Code(word) => self.between(self.code, word, &mut out),
                Inline::Citation(cited) => match self.citation {
                    Some(write) => write(cited, &mut out),
                    None => {
                        (self.escape)(&format!("{}\u{a0}{}", cited.name, cited.number), &mut out)
                    }
                },
                Inline::Written(markup) => out.push_str(markup),
                Inline::Math(formula) => (self.formula)(formula, false, &mut out),
            }
        }
        out
    }
}

/// The printable characters in composed form, each with whether a line may be broken before it
/// although it is inside a word.
pub(super) fn printable(text: &str) -> Vec<(char, bool)> {
    let is_space = |character: char| character.is_whitespace() && character != '\u{a0}';
    let characters: Vec<char> = text
        .nfc()
        .map(|character| if is_space(character) { ' ' } else { character })
        .filter(|&character| !is_invisible(character))
        .collect();
    let mut marked = Vec::with_capacity(characters.len());
    for word in characters.split_inclusive(|&character| character == ' ') {
        for (index, &character) in word.iter().enumerate() {
            let may_break = word.len() > LONGEST_WORD && index > 0 && index % 4 == 0;
            marked.push((character, may_break));
        }
    }
    marked
}

/// Control characters, the soft hyphen, and the marks of zero width or of direction.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
        || matches!(character, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(character, '\u{2060}'..='\u{2069}')
}

/// The number that is all of the text, if there is one.
pub(super) fn lone_number(text: &Text) -> Option<String> {
    match &text.0[..] {
        [Inline::Math(formula)] => as_text(&formula.0),
        _ => None,
    }
}

/// A lone number as text, which costs a typesetter far less than an equation.
pub(super) fn as_text(atoms: &[Atom]) -> Option<String> {
    let unsigned = atoms.strip_prefix(&[Atom::Symbol('−')]).unwrap_or(atoms);
    let sign = if unsigned.len() < atoms.len() {
        "−"
    } else {
        ""
    };
    match unsigned {
        [Atom::Number(digits)] => Some(format!("{sign}{digits}")),
        [Atom::Number(top), Atom::Symbol('/'), Atom::Number(bottom)] => {
            Some(format!("{sign}{top}/\u{2060}{bottom}"))
        }
        _ => None,
    }
}
