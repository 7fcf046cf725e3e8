//! Widths in em, estimated a little high for Computer Modern, and the pass that keeps formulas on the page.

use super::formula::{Atom, Class, Formula};
use super::model::{Inline, Text};

/// A longer number is named or shortened where space is scarce.
pub(crate) const MOST_DIGITS: usize = 72;
const DIGITS_KEPT: usize = 10;
const DIGITS_BETWEEN_BREAKS: usize = 5;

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

fn atom_width(atom: &Atom, class: Class) -> f64 {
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

    /// Writes long numbers by their first and last digits and their length. True if any was.
    fn shorten_numbers(&mut self) -> bool {
        let mut shortened = false;
        for mut atom in std::mem::take(&mut self.0) {
            match &mut atom {
                Atom::Number(digits) if digits.len() > MOST_DIGITS => {
                    let (whole, decimals) =
                        digits.split_at(digits.find(['.', ',']).unwrap_or(digits.len()));
                    if whole.len() > MOST_DIGITS {
                        let length =
                            Atom::Subscript(Atom::Group('[', whole.len().into(), ']').into());
                        self.0.extend([
                            Atom::Number(whole[..DIGITS_KEPT].into()),
                            Atom::Symbol('…'),
                            Atom::Number(whole[whole.len() - DIGITS_KEPT..].into()),
                            length,
                        ]);
                    } else {
                        self.0.push(Atom::Number(whole.into()));
                    }
                    if !decimals.is_empty() {
                        self.0.push(Atom::Number(
                            decimals.chars().take(3 * DIGITS_KEPT).collect(),
                        ));
                        self.0.extend(
                            (decimals.len() > 3 * DIGITS_KEPT).then_some(Atom::Symbol('…')),
                        );
                    }
                    shortened = true;
                    continue;
                }
                Atom::Fraction(top, bottom) => {
                    shortened |= top.shorten_numbers() | bottom.shorten_numbers()
                }
                Atom::Root(_, body) | Atom::Group(_, body, _) => {
                    shortened |= body.shorten_numbers()
                }
                _ => {}
            }
            self.0.push(atom);
        }
        shortened
    }

    /// Leaves out the middle terms, entries or factors of what is wider than `most`.
    fn elide(&mut self, most: f64) {
        let groups = self
            .0
            .iter()
            .filter(|atom| matches!(atom, Atom::Group(_, body, _) if body.width() > most / 8.0))
            .count();
        for atom in &mut self.0 {
            if let Atom::Group(_, body, _) = atom {
                body.elide((most * 0.8 / groups.max(1) as f64).max(most / 8.0));
            }
        }
        let total = self.width();
        if total <= most {
            return;
        }
        let (mut offset, mut cuts) = (0.0, Vec::new());
        for (index, (atom, class)) in self.classified().enumerate() {
            if class == Class::Operator
                || matches!(atom, Atom::Symbol(',' | ';'))
                || index > 0 && matches!(atom, Atom::Group(..))
            {
                cuts.push((index, offset));
            }
            offset += atom_width(atom, class);
        }
        let start = cuts
            .iter()
            .rfind(|(_, offset)| *offset <= 0.6 * most)
            .or(cuts.first());
        let end = cuts
            .iter()
            .find(|(_, offset)| total - offset <= 0.3 * most)
            .or(cuts.last());
        if let Some((&(start, _), &(end, _))) =
            start.zip(end).filter(|(start, end)| start.0 + 1 < end.0)
        {
            let dots = if self.0[start].class() == Class::Separator {
                '…'
            } else {
                '⋯'
            };
            let kept = start + usize::from(self.0[start].class() != Class::Ordinary);
            self.0.splice(kept..end, [Atom::Symbol(dots)]);
        }
    }

    /// Brings the width down to about `most`. True if anything was left out.
    pub(crate) fn shorten(&mut self, most: f64) -> bool {
        if self.width() <= most {
            return false;
        }
        let by_numbers = self.shorten_numbers();
        let before = self.width();
        self.elide(most.clamp(180.0, 260.0));
        by_numbers || self.width() < before
    }

    /// Opens up every part wider than `unit`, and marks where lines may end. Writers also break
    /// after operators and relations.
    pub(crate) fn allow_breaks(&mut self, unit: f64) {
        if self.width() > unit {
            for atom in std::mem::take(&mut self.0) {
                self.push_breakable(atom, unit);
            }
        }
    }

    fn push_breakable(&mut self, atom: Atom, unit: f64) {
        let follows_value = self.0.last().is_some_and(|last| {
            last.class() == Class::Ordinary
                && !matches!(last, Atom::Symbol('−' | '±' | '√') | Atom::Word(_))
        });
        match (&atom, self.0.last()) {
            (Atom::Space, _) => {}
            (_, Some(last)) if last.class() == Class::Separator => {
                self.0.push(Atom::Break { reluctant: false })
            }
            // The argument of a function stays with its name.
            (
                Atom::Group(_, body, _),
                Some(Atom::Letter(_) | Atom::Subscript(_) | Atom::Superscript(_)),
            ) if body.width() < 2.5 => {}
            (Atom::Group(..), _) if follows_value => self.0.push(Atom::Break { reluctant: false }),
            (Atom::Letter(_), Some(Atom::Subscript(_)))
            | (Atom::Number(_) | Atom::Root(..) | Atom::Fraction(..), _)
                if follows_value =>
            {
                self.0.push(Atom::Break { reluctant: true })
            }
            _ => {}
        }
        // Room is left for a sign before it, and for a power and an operator after it.
        if atom_width(&atom, Class::Ordinary) <= unit - 3.0 {
            return self.0.push(atom);
        }
        let opened = match atom {
            Atom::Number(digits) => {
                let runs = digits
                    .as_bytes()
                    .chunks(DIGITS_BETWEEN_BREAKS)
                    .map(|run| Atom::Number(String::from_utf8_lossy(run).into()));
                return self
                    .0
                    .extend(Formula::joined(runs, &[Atom::Break { reluctant: true }]).0);
            }
            Atom::Group(open, body, close) => {
                let [open, close] = [open, close].map(if body.is_tall() {
                    Atom::TallBracket
                } else {
                    Atom::Symbol
                });
                Formula::of(open).then(body).then(close)
            }
            Atom::Fraction(top, bottom) => {
                top.bracketed()
                    .then(Atom::Symbol('/'))
                    .then(if bottom.0.len() > 1 {
                        bottom.grouped()
                    } else {
                        bottom
                    })
            }
            Atom::Root(index, body) => {
                body.grouped()
                    .then(Atom::Superscript(Formula::slashed(&crate::Rational::new(
                        1.into(),
                        crate::Integer::from_count(index),
                    ))))
            }
            other => return self.0.push(other),
        };
        for atom in opened.0 {
            self.push_breakable(atom, unit);
        }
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
            Inline::Words(words) => words_width(words),
            Inline::Strong(words) => 1.15 * words_width(words),
            Inline::Math(formula) => formula.width(),
        };
        self.0.iter().map(width).sum()
    }
}
