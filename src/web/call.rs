//! A request and its reply, whatever carries them.

use serde::{Deserialize, Serialize};

#[derive(Deserialize, Serialize)]
pub(super) struct Call {
    /// What follows `/api/`, such as `solve` or `problems/xlsx`.
    pub(super) route: String,
    /// The language of its errors.
    pub(super) language: String,
    #[serde(skip)]
    pub(super) body: Vec<u8>,
}

#[derive(Deserialize, Serialize)]
pub(super) struct Reply {
    /// As in HTTP.
    pub(super) status: u16,
    pub(super) media_type: String,
    #[serde(skip)]
    pub(super) body: Vec<u8>,
}

impl Reply {
    pub(super) fn new(media_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status: 200,
            media_type: media_type.to_owned(),
            body: body.into(),
        }
    }

    pub(super) fn json(value: &serde_json::Value) -> Self {
        Self::new("application/json", value.to_string())
    }
}
