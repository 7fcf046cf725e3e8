//! Why a request gets no document, in the page's language.

use serde_json::json;

use super::call::Reply;
use crate::resources::catalogue::Catalogue;
use crate::resources::message::{Message, message};
use crate::{Error, InputError};

const BAD_REQUEST: u16 = 400;
const PAYLOAD_TOO_LARGE: u16 = 413;
const UNPROCESSABLE_ENTITY: u16 = 422;
const INTERNAL_SERVER_ERROR: u16 = 500;
const SERVICE_UNAVAILABLE: u16 = 503;

pub(super) enum Refusal {
    Library(Error),
    /// With the library's reason, whose own hint names choices that the page does not have.
    NoSheet(String),
    TooLarge,
    Busy,
    Broken,
}

impl<T: Into<Error>> From<T> for Refusal {
    fn from(error: T) -> Self {
        Self::Library(error.into())
    }
}

impl Refusal {
    pub(super) fn in_language(self, language: &str) -> Reply {
        let catalogue = Catalogue::load(language, None).unwrap_or_else(|_| Catalogue::english());
        let worded = |cause: Message| {
            let hint = catalogue.words(cause.hint()).ok();
            vec![json!({"message": catalogue.words(cause).ok(), "hint": hint})]
        };
        let placed = |error: &InputError| {
            let (message, hint) = error.words(&catalogue);
            json!({
                "message": message,
                "hint": hint,
                "line": error.line(),
                "column": error.column(),
                "excerpt": error.excerpt(),
            })
        };
        let (status, errors) = match self {
            Self::TooLarge => (PAYLOAD_TOO_LARGE, worded(message!("web-too-large"))),
            Self::Busy => (SERVICE_UNAVAILABLE, worded(message!("web-busy"))),
            Self::NoSheet(reason) => (
                BAD_REQUEST,
                [
                    worded(message!("web-no-sheet")),
                    vec![json!({"message": reason, "hint": ""})],
                ]
                .concat(),
            ),
            Self::Library(Error::Input(errors)) => (
                UNPROCESSABLE_ENTITY,
                errors.iter().take(100).map(placed).collect(),
            ),
            Self::Library(Error::Request { message, hint, .. }) => {
                (BAD_REQUEST, vec![json!({"message": message, "hint": hint})])
            }
            Self::Library(error) => (
                INTERNAL_SERVER_ERROR,
                vec![json!({"message": error.to_string(), "hint": ""})],
            ),
            Self::Broken => (
                INTERNAL_SERVER_ERROR,
                vec![json!({
                    "message": "rootsheet failed on this request",
                    "hint": "please report it, with the page's address",
                })],
            ),
        };
        Reply {
            status,
            ..Reply::json(&json!({"errors": errors}))
        }
    }
}
