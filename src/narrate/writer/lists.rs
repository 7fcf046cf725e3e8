//! Lists within a sentence: "1, 2 and 3".

use super::Writer;
use crate::document::{Atom, Formula, Inline, Phrase, Text};
use crate::resources::message::message;

/// The most items that are listed with "and" or "or". A longer list stays one formula, which can be
/// shortened.
const MOST_IN_WORDS: usize = 12;

impl Writer<'_> {
    pub(crate) fn all_of(&self, items: impl IntoIterator<Item = impl Into<Formula>>) -> Text {
        self.formulas(items, message!("list-and"))
    }

    pub(crate) fn one_of(&self, items: impl IntoIterator<Item = impl Into<Formula>>) -> Text {
        self.formulas(items, message!("list-or"))
    }

    pub(crate) fn all_of_texts(&self, items: Vec<Text>) -> Text {
        self.listed(items, message!("list-and"))
    }

    pub(crate) fn one_of_texts(&self, items: Vec<Text>) -> Text {
        self.listed(items, message!("list-or"))
    }

    fn formulas(&self, items: impl IntoIterator<Item = impl Into<Formula>>, last: Phrase) -> Text {
        let items: Vec<Formula> = items.into_iter().map(Into::into).collect();
        if items.len() > MOST_IN_WORDS {
            return Formula::spaced(items).into();
        }
        self.listed(items.into_iter().map(Text::from).collect(), last)
    }

    fn listed(&self, mut items: Vec<Text>, last: Phrase) -> Text {
        let separator = if items.iter().any(has_decimal_comma) {
            "; "
        } else {
            ", "
        };
        // A user's language that lacks the word is better served by a comma than by English.
        let before_last = match self.word(last).as_str() {
            "" => separator.to_owned(),
            word => format!(" {word} "),
        };
        let last_item = items.pop().unwrap_or_default();
        Text::joined(items, separator).then(&before_last, last_item)
    }
}

fn has_decimal_comma(text: &Text) -> bool {
    let is_decimal = |atom: &Atom| matches!(atom, Atom::Number(digits) if digits.contains(','));
    text.0
        .iter()
        .any(|inline| matches!(inline, Inline::Math(formula) if formula.0.iter().any(is_decimal)))
}
