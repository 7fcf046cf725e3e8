//! The natural widths of formulas, text and cells, in em. They are estimated a little high for
//! Computer Modern, so that what is said to fit does fit in every engine.

use super::cell::{Cell, Mark};
use super::formula::{Atom, Class, Formula};
use super::text::{Inline, Text};

fn character_width(character: char) -> f64 {
    match character {
        ' ' | 'i' | 'j' | 'l' | '.' | ',' | ':' | ';' => 0.34,
        'm' | 'w' | '%' | '&' | '#' => 0.86,
        'M' | 'W' | '—' => 1.06,
        'a'..='z' | '0'..='9' | 'à'..='ÿ' => 0.54,
        // A character that TeX lacks is printed as its code.
        '\u{530}'.. if character.is_alphanumeric() || character > '\u{2500}' => 5.0,
        _ => 0.82,
    }
}

fn words_width(words: &str) -> f64 {
    words.chars().map(character_width).sum()
}

pub(crate) fn atom_width(atom: &Atom, class: Class) -> f64 {
    match (atom, class) {
        (Atom::Space, _) => 1.0,
        (_, Class::Operator) => 1.25,
        (_, Class::Relation) => 1.6,
        (_, Class::Separator) => 0.5,
        (Atom::Number(digits), _) => 0.505 * digits.len() as f64,
        (Atom::Letter(letter), _) => character_width(*letter).max(0.5) + 0.08,
        (Atom::Symbol('/' | '(' | ')' | '[' | ']' | '{' | '}' | '|' | '′' | '.'), _) => 0.51,
        (Atom::Symbol('+' | '−' | '±'), _) => 0.79,
        (Atom::Symbol(_), _) => 1.4,
        (Atom::TallBracket(_), _) => 0.9,
        (Atom::Word(word), _) => words_width(word) + 0.34,
        (Atom::Fraction(top, bottom), _) => top.width().max(bottom.width()) + 0.3,
        (Atom::Subscript(script) | Atom::Superscript(script), _) => 0.85 * script.width() + 0.06,
        (Atom::Root(_, body), _) => body.width() + 1.2,
        (Atom::Group(_, body, _), _) => body.width() + if body.is_tall() { 1.6 } else { 1.0 },
        (Atom::Break { .. }, _) => 0.0,
    }
}

impl Formula {
    pub(crate) fn width(&self) -> f64 {
        self.classified()
            .map(|(atom, class)| atom_width(atom, class))
            .sum()
    }

    /// Whether brackets around it should stretch.
    pub(crate) fn is_tall(&self) -> bool {
        self.0.iter().any(|atom| match atom {
            Atom::Fraction(..) | Atom::TallBracket(_) => true,
            Atom::Root(_, body) | Atom::Group(_, body, _) => body.is_tall(),
            _ => false,
        })
    }
}

impl Text {
    pub(crate) fn is_tall(&self) -> bool {
        self.0
            .iter()
            .any(|inline| matches!(inline, Inline::Math(formula) if formula.is_tall()))
    }

    pub(crate) fn width(&self) -> f64 {
        let width = |inline: &Inline| match inline {
            Inline::Words(words) | Inline::Code(words) => words_width(words),
            Inline::Written(_) => 0.0,
            Inline::Citation(cited) => words_width(&cited.name) + 1.0,
            Inline::Strong(words) => 1.15 * words_width(words),
            Inline::Math(formula) => formula.width(),
        };
        self.0.iter().map(width).sum()
    }
}

impl Cell {
    /// The cell's width in em, with its box or its bold type.
    pub(crate) fn width(&self) -> f64 {
        match self.mark {
            Mark::Plain => self.text.width(),
            Mark::Failed => self.text.width() + 0.6,
            Mark::Found => self.text.width() * 1.17,
            Mark::Blank => 2.6,
        }
    }

    /// Whether it is empty or one term, such as −3/4 or x². Its estimated width is then close to
    /// the true one, and no typesetter would break it.
    pub(crate) fn is_one_term(&self) -> bool {
        let is_simple = |atom: &Atom| match atom {
            Atom::Number(digits) => digits.is_ascii(),
            Atom::Letter(_) | Atom::Subscript(_) | Atom::Superscript(_) => true,
            other => *other == Atom::Symbol('/'),
        };
        match &self.text.0[..] {
            [] => true,
            [Inline::Math(Formula(atoms))] => {
                let unsigned = atoms.strip_prefix(&[Atom::Symbol('−')]).unwrap_or(atoms);
                unsigned.iter().all(is_simple)
            }
            _ => false,
        }
    }

    /// Whether it is higher than a line of text.
    pub(crate) fn is_high(&self) -> bool {
        self.mark == Mark::Blank || self.text.is_tall()
    }
}
