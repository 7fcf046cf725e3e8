//! A catalogue's message to text and formulas.
//!
//! Fluent only joins strings. So each argument that is text or a formula goes in as one
//! private-use character, its *slot*, and is put back after the message's own marks are read. A
//! user's text is therefore never taken for marks.

use fluent_bundle::{FluentArgs, FluentValue};

use crate::document::notation::{self, slot, slot_index};
use crate::document::{Argument, Formula, Inline, Phrase, Text};
use crate::resources::catalogue::Catalogue;
use crate::resources::error::ResourceError;

/// A message in one language, with its slots still to fill.
#[derive(Default)]
pub(crate) struct Wording {
    pub(crate) message: String,
    slots: Vec<Text>,
}

/// A sentence, or a formula to set on a line of its own.
pub(crate) enum Piece {
    Running(Text),
    Displayed(Formula),
}

impl Wording {
    /// Words a phrase in the catalogue's language, with a slot for each text or formula. Every
    /// message can use `variable` as `$x`, and `name`, that of the polynomial, as `$P`.
    pub(crate) fn new(
        catalogue: &Catalogue,
        phrase: Phrase,
        variable: char,
        name: &Formula,
    ) -> Result<Self, ResourceError> {
        let mut slots = Vec::new();
        let mut in_slot = |text: Text| {
            slots.push(text);
            FluentValue::from(slot(slots.len() - 1).to_string())
        };
        let mut values = FluentArgs::with_capacity(phrase.arguments.len() + 2);
        values.set("x", in_slot(Formula::from(variable).into()));
        values.set("P", in_slot(name.clone().into()));
        for (key, argument) in phrase.arguments {
            let value = match argument {
                Argument::Count(count) => count.into(),
                Argument::Choice(choice) => choice.into(),
                Argument::Text(text) => in_slot(text),
                Argument::List(items) => in_slot(Formula::list(items).into()),
                Argument::Phrase(inner) => {
                    in_slot(Self::new(catalogue, inner, variable, name)?.text())
                }
            };
            values.set(key, value);
        }
        let message = catalogue.format(&phrase.key, &values)?.replace('\n', " ");
        Ok(Self { message, slots })
    }

    /// The message as running text, with no formula on a line of its own.
    pub(crate) fn text(&self) -> Text {
        self.inlines(&self.message.replace("``", "`"))
    }

    /// The message cut into running text and displayed formulas, which double backticks enclose.
    pub(crate) fn pieces(&self) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for (index, part) in self.message.split("``").map(str::trim).enumerate() {
            if part.is_empty() {
                continue;
            }
            pieces.push(if index % 2 == 1 {
                Piece::Displayed(self.formula(part))
            } else {
                Piece::Running(self.inlines(part))
            });
        }
        pieces
    }

    /// Reads a message's marks into text. Backticks enclose a formula, and asterisks strong words.
    fn inlines(&self, message: &str) -> Text {
        let mut text = Text::default();
        for (index, part) in message.split('`').enumerate() {
            if index % 2 == 1 {
                text.0.push(Inline::Math(self.formula(part)));
                continue;
            }
            for (index, run) in part.split('*').enumerate() {
                let style = if index % 2 == 1 {
                    Inline::Strong
                } else {
                    Inline::Words
                };
                self.push_words(run, style, &mut text);
            }
        }
        text
    }

    fn push_words(&self, run: &str, style: fn(String) -> Inline, text: &mut Text) {
        let is_slot = |character| slot_index(character).is_some();
        for stretch in run.split_inclusive(is_slot) {
            let words = stretch.trim_end_matches(is_slot);
            if !words.is_empty() {
                text.0.push(style(words.to_owned()));
            }
            let index = stretch.chars().next_back().and_then(slot_index);
            if let Some(filling) = index.and_then(|index| self.slots.get(index)) {
                text.0.extend_from_slice(&filling.0);
            }
        }
    }

    /// Reads a formula of the message, and fills its slots. Here a slot gives only its formulas, so
    /// a list has commas and no "and".
    fn formula(&self, written: &str) -> Formula {
        let filling = |(index, text): (usize, &Text)| {
            let used = text.0.iter().filter(|_| written.contains(slot(index)));
            Formula::list(used.filter_map(|inline| match inline {
                Inline::Math(formula) => Some(formula),
                _ => None,
            }))
        };
        let slots: Vec<Formula> = self.slots.iter().enumerate().map(filling).collect();
        notation::read(written, &slots)
    }
}
