//! What stands in for a message that a user's own language lacks.
//!
//! A missing message is usually taken from English. But a message that took the place of an older
//! one would then bring English into a translation that was once complete. So it falls back on the
//! older message, which that translation has.

use crate::document::{Argument, Phrase};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;

/// Makes the stand-in from the arguments of the missing message. `None` leaves the words out.
type StandIn = fn(&Phrase) -> Option<Phrase>;

const FALLBACKS: [(&str, StandIn); 6] = [
    ("list-and", |_| None),
    ("list-or", |_| None),
    ("answer-exact", |missing| {
        Some(message!(
            "answer-irrational",
            count = argument(missing, "count")?,
            roots = argument(missing, "roots")?
        ))
    }),
    ("answer-complex", |missing| {
        Some(message!("equals", equation = argument(missing, "roots")?))
    }),
    ("answer-more-non-real", |missing| {
        Some(message!(
            "answer-non-real",
            count = argument(missing, "in_all")?
        ))
    }),
    ("bounds-brief-rows", |missing| {
        match argument(missing, "without_rows")? {
            Argument::Phrase(older) => Some(older),
            _ => None,
        }
    }),
];

fn argument(phrase: &Phrase, name: &str) -> Option<Argument> {
    let (_, value) = phrase.arguments.iter().find(|(known, _)| *known == name)?;
    Some(value.clone())
}

/// The phrase itself, or its stand-in if the catalogue could only give it in another language.
pub(super) fn in_own_language(catalogue: &Catalogue, phrase: Phrase) -> Option<Phrase> {
    match FALLBACKS.iter().find(|(key, _)| *key == phrase.key) {
        Some((key, stand_in)) if !catalogue.speaks(key) => stand_in(&phrase),
        _ => Some(phrase),
    }
}

impl Phrase {
    /// Adds an argument that only the message's stand-in uses.
    pub(crate) fn with_spare(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }
}
