//! How a control is described to the page. A `word` is the key of a message, without its `web-`.

use std::fmt::Display;

use clap::ValueEnum;
use serde::Serialize;
use serde_json::Value;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Kind {
    Text,
    Formula,
    Number,
    Flag,
    Choice,
    /// A list, with an entry on each line.
    Lines,
    Tasks,
}

#[derive(Serialize)]
pub(super) struct Field {
    /// Its name, which is also that of the flag and of the key in a sheet file.
    pub(super) key: &'static str,
    kind: Kind,
    word: &'static str,
    /// The word for the heading under which it is folded away, if it is.
    fold: Option<&'static str>,
    wide: bool,
    choices: Vec<Choice>,
    /// What holds when nothing is chosen, unless that depends on other choices.
    usual: Option<Value>,
    least: usize,
    most: Option<usize>,
}

#[derive(Default, Serialize)]
pub(super) struct Choice {
    pub(super) value: Value,
    pub(super) word: Option<String>,
    /// A text that reads the same in every language, to show in the place of a word.
    pub(super) label: Option<String>,
    /// The word of the heading that it stands under.
    pub(super) group: Option<String>,
}

impl Choice {
    pub(super) fn worded(value: impl Display, word: String) -> Self {
        Self {
            value: value.to_string().into(),
            word: Some(word),
            ..Self::default()
        }
    }

    pub(super) fn labelled(value: impl Into<Value>, label: impl Display) -> Self {
        Self {
            value: value.into(),
            label: Some(label.to_string()),
            ..Self::default()
        }
    }
}

impl Field {
    pub(super) fn new(key: &'static str, kind: Kind) -> Self {
        Self {
            key,
            kind,
            word: key,
            fold: None,
            wide: !matches!(kind, Kind::Number | Kind::Choice),
            choices: Vec::new(),
            usual: None,
            least: 0,
            most: None,
        }
    }

    pub(super) fn number(key: &'static str, least: usize, most: Option<usize>) -> Self {
        Self {
            least,
            most,
            ..Self::new(key, Kind::Number)
        }
    }

    pub(super) fn among(key: &'static str, choices: impl IntoIterator<Item = Choice>) -> Self {
        Self::new(key, Kind::Choice).offering(choices)
    }

    /// A field that offers the values of an enum. The message `words` has an attribute for each.
    pub(super) fn of_enum<T: ValueEnum + Display>(key: &'static str, words: &str) -> Self {
        let choice = |value| Choice::worded(value, format!("{words}.{value}"));
        Self::among(key, T::value_variants().iter().map(choice))
    }

    /// A field that offers the values of an enum, worded by the field's own message.
    pub(super) fn choice<T: ValueEnum + Display>(key: &'static str) -> Self {
        Self::of_enum::<T>(key, key)
    }

    pub(super) fn offering(self, choices: impl IntoIterator<Item = Choice>) -> Self {
        Self {
            choices: choices.into_iter().collect(),
            ..self
        }
    }

    pub(super) fn usually(self, value: impl Serialize) -> Self {
        Self {
            usual: serde_json::to_value(value).ok(),
            ..self
        }
    }

    /// Adds a first option that stands for no value, and makes it the usual one. It has a word of
    /// its own.
    pub(super) fn or_none(mut self) -> Self {
        self.choices
            .insert(0, Choice::worded("", format!("{}.none", self.key)));
        self.usually("")
    }

    pub(super) fn called(self, word: &'static str) -> Self {
        Self { word, ..self }
    }

    pub(super) fn wide(self, wide: bool) -> Self {
        Self { wide, ..self }
    }
}

/// Hides the fields under a heading.
pub(super) fn folded(word: &'static str, fields: impl IntoIterator<Item = Field>) -> Vec<Field> {
    let fold = |field| Field {
        fold: Some(word),
        ..field
    };
    fields.into_iter().map(fold).collect()
}
