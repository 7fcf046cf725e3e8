//! Why a template or a catalogue could not be used.

use super::decode::NotText;

#[derive(Debug)]
pub(crate) enum ResourceError {
    Unreadable {
        file: String,
        cause: std::io::Error,
    },
    NotText {
        file: String,
        cause: NotText,
    },
    /// A mistake in a catalogue, with its file and line.
    Mistake(String),
    UnknownLanguage(String),
}
