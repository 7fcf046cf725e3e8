//! Why a request gets no document, in the page's language.

use std::sync::Arc;

use serde_json::{Value, json};

use super::call::Reply;
use super::limits::Excess;
use crate::resources::catalogue::Catalogue;
use crate::resources::message::{Message, message};
use crate::{Error, InputError};

const BAD_REQUEST: u16 = 400;
const NOT_FOUND: u16 = 404;
const PAYLOAD_TOO_LARGE: u16 = 413;
const UNPROCESSABLE_ENTITY: u16 = 422;
const INTERNAL_SERVER_ERROR: u16 = 500;
#[cfg(feature = "serve")]
const SERVICE_UNAVAILABLE: u16 = 503;

const MOST_ERRORS: usize = 100;
const MOST_QUOTED_CHARACTERS: usize = 60;

pub(super) enum Refusal {
    Library(Error),
    /// A worksheet cannot be drawn as asked. This holds only the library's reason, since its hint
    /// names choices that the page does not have.
    NoSheet(String),
    TooLarge(Excess),
    /// A mistake in the request, as a message that has a hint.
    Bad(Message),
    NoRoute,
    #[cfg(feature = "serve")]
    Busy,
    #[cfg(feature = "serve")]
    Broken,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<InputError> for Refusal {
    fn from(error: InputError) -> Self {
        Self::Library(error.into())
    }
}

impl From<Excess> for Refusal {
    fn from(excess: Excess) -> Self {
        Self::TooLarge(excess)
    }
}

/// Words the entries of a list of errors.
pub(super) struct Faults(Arc<Catalogue>);

impl Faults {
    pub(super) fn in_language(language: &str) -> Self {
        Self(Catalogue::load(language, None).unwrap_or_else(|_| Catalogue::english()))
    }

    pub(super) fn say(&self, message: Message) -> Option<String> {
        self.0.words(message).ok()
    }

    /// The file readers' notes, which are in English. A note starts with its file's name, and
    /// pasted text has none, so the page's word for a line stands there instead.
    pub(super) fn notes(&self, notes: &[String]) -> Vec<String> {
        let line = self.say(message!("web-line")).unwrap_or_default();
        let placed = |note: &String| {
            note.strip_prefix(':')
                .map_or(note.clone(), |rest| format!("{line} {rest}"))
        };
        notes.iter().take(MOST_ERRORS).map(placed).collect()
    }

    fn worded(&self, cause: Message) -> Value {
        let hint = self.say(cause.hint());
        json!({"message": self.say(cause), "hint": hint})
    }

    /// Presents, in the page's language, a reason that the library has only in English.
    fn untranslated(&self, reason: &str) -> Option<String> {
        self.say(message!("web-untranslated", reason = reason))
    }

    fn reason(&self, message: &str, hint: &str) -> Value {
        json!({"message": self.untranslated(message), "hint": hint})
    }

    pub(super) fn placed(&self, errors: &[InputError]) -> Vec<Value> {
        let placed = |error: &InputError| {
            let (message, hint) = error.words(&self.0);
            json!({
                "message": if error.is_worded() { self.untranslated(&message) } else { Some(message) },
                "hint": hint,
                "file": error.file().filter(|name| !name.is_empty()),
                "line": error.line(),
                "column": error.column(),
                "excerpt": error.excerpt(),
            })
        };
        errors.iter().take(MOST_ERRORS).map(placed).collect()
    }

    fn excess(&self, Excess { limit, problem }: Excess) -> Value {
        let mut entry = self.worded(message!(
            "web-too-large",
            limit = limit.name(),
            most = limit.most()
        ));
        if let Some(problem) = problem {
            let start: String = problem.chars().take(MOST_QUOTED_CHARACTERS).collect();
            entry["excerpt"] = json!([start, "^".repeat(start.chars().count())]);
        }
        entry
    }
}

impl Refusal {
    /// The refusal as a reply, with its HTTP status and a list of errors in `language`. `file` is
    /// the name of what was uploaded, or empty.
    pub(super) fn into_reply(self, language: &str, file: &str) -> Reply {
        let faults = Faults::in_language(language);
        let (status, mut errors) = match self {
            Self::TooLarge(excess) => (PAYLOAD_TOO_LARGE, vec![faults.excess(excess)]),
            Self::Bad(cause) => (UNPROCESSABLE_ENTITY, vec![faults.worded(cause)]),
            Self::NoRoute => (NOT_FOUND, vec![faults.reason("there is no such route", "")]),
            Self::NoSheet(reason) => (
                BAD_REQUEST,
                vec![
                    faults.worded(message!("web-no-sheet")),
                    faults.reason(&reason, ""),
                ],
            ),
            Self::Library(Error::Input(errors)) => (UNPROCESSABLE_ENTITY, faults.placed(&errors)),
            Self::Library(Error::Request { message, hint, .. }) => {
                (BAD_REQUEST, vec![faults.reason(&message, &hint)])
            }
            Self::Library(error) => (
                INTERNAL_SERVER_ERROR,
                vec![faults.reason(&error.to_string(), "")],
            ),
            #[cfg(feature = "serve")]
            Self::Busy => (
                SERVICE_UNAVAILABLE,
                vec![faults.worded(message!("web-busy"))],
            ),
            #[cfg(feature = "serve")]
            Self::Broken => (
                INTERNAL_SERVER_ERROR,
                vec![faults.worded(message!("web-broken"))],
            ),
        };
        for entry in errors.iter_mut().filter(|_| !file.is_empty()) {
            entry["file"] = file.into();
        }
        Reply {
            status,
            ..Reply::json(&json!({"errors": errors}))
        }
    }
}
