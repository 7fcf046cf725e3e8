//! Files to bytes and text, with errors that name the file.

use std::path::Path;

use super::error::{Fault, InputError};
use crate::resources::decode;
use crate::resources::decode::NotText;
use crate::resources::message::message;

impl InputError {
    pub(crate) fn unreadable(cause: impl ToString) -> Self {
        Fault::everywhere(message!("error-unreadable", text = cause)).unplaced()
    }

    pub(crate) fn not_text(cause: NotText) -> Self {
        Fault::everywhere(message!("error-not-text"))
            .unplaced()
            .on_line(cause.line)
    }
}

pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, InputError> {
    std::fs::read(path)
        .map_err(|cause| InputError::unreadable(cause).in_file(&path.display().to_string()))
}

pub(crate) fn read_text(path: &Path) -> Result<String, InputError> {
    decode(&read_bytes(path)?).map_err(|error| error.in_file(&path.display().to_string()))
}

pub(crate) fn decode(bytes: &[u8]) -> Result<String, InputError> {
    decode::decode(bytes).map_err(InputError::not_text)
}
