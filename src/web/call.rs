//! A request and its reply, whatever carries them.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::Error;

#[derive(Deserialize, Serialize)]
pub(super) struct Call {
    /// What follows `/api/`, such as `solve` or `problems/xlsx`.
    pub(super) route: String,
    /// The language of its errors.
    pub(super) language: String,
    /// The name of the file that the body is, or empty.
    pub(super) file: String,
    #[serde(skip)]
    pub(super) body: Vec<u8>,
}

#[derive(Deserialize, Serialize)]
pub(super) struct Reply {
    /// The status code, as in HTTP.
    pub(super) status: u16,
    pub(super) media_type: String,
    /// The notes on a document, for the header `Rootsheet-Notes`: a JSON list in ASCII, or empty.
    pub(super) notes: String,
    #[serde(skip)]
    pub(super) body: Vec<u8>,
}

pub(super) fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::request(
        format!("the request cannot be read: {cause}"),
        "check the choices, or open the page afresh",
    )
}

impl Call {
    /// Reads a body that is JSON.
    pub(super) fn fields<T: DeserializeOwned>(&self) -> Result<T, Error> {
        serde_json::from_slice(&self.body).map_err(unreadable)
    }
}

impl Reply {
    pub(super) fn new(media_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status: 200,
            media_type: media_type.to_owned(),
            notes: String::new(),
            body: body.into(),
        }
    }

    pub(super) fn with_notes(mut self, notes: &[String]) -> Self {
        if !notes.is_empty() {
            for unit in serde_json::json!(notes).to_string().encode_utf16() {
                match u8::try_from(unit) {
                    Ok(byte @ b' '..=b'~') => self.notes.push(byte.into()),
                    _ => self.notes += &format!("\\u{unit:04x}"),
                }
            }
        }
        self
    }

    pub(super) fn json(value: &serde_json::Value) -> Self {
        Self::new("application/json", value.to_string())
    }
}
