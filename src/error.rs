//! The one error type of the library.

use std::fmt;

use crate::input::InputError;
use crate::resources::error::ResourceError;
use crate::resources::remedy::Remedy;
use crate::verify::VerifyError;

/// Why a request failed.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// Text or a file could not be read as problems, a sheet or traces. Every bad place is listed.
    Input(Vec<InputError>),
    /// The request cannot be met as it stands.
    #[non_exhaustive]
    Request {
        /// What is wrong.
        message: String,
        /// What to change.
        hint: String,
        /// For the command line, which words some hints in its own terms.
        #[doc(hidden)]
        remedy: Option<Remedy>,
    },
    /// A template or a catalogue has a mistake; the text gives its file and line.
    Template(String),
    /// A trace did not pass [`verify`](crate::verify()).
    Verify(VerifyError),
    /// No PDF could be made.
    #[non_exhaustive]
    Engine {
        /// What went wrong.
        message: String,
        /// What to try.
        hint: String,
        /// For the command line, which words some hints in its own terms.
        #[doc(hidden)]
        remedy: Option<Remedy>,
    },
}

/// A hint, and the remedy behind it if the command line words it in its own way.
pub(crate) struct Advice(String, Option<Remedy>);

impl From<&str> for Advice {
    fn from(hint: &str) -> Self {
        Self(hint.to_owned(), None)
    }
}

impl From<Remedy> for Advice {
    fn from(remedy: Remedy) -> Self {
        Self(remedy.hint(), Some(remedy))
    }
}

impl Error {
    pub(crate) fn request(message: impl Into<String>, advice: impl Into<Advice>) -> Self {
        let Advice(hint, remedy) = advice.into();
        Self::Request {
            message: message.into(),
            hint,
            remedy,
        }
    }

    pub(crate) fn engine(message: impl Into<String>, advice: impl Into<Advice>) -> Self {
        let Advice(hint, remedy) = advice.into();
        Self::Engine {
            message: message.into(),
            hint,
            remedy,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(errors) => out.write_str(
                &errors
                    .iter()
                    .map(ToString::to_string)
                    .collect::<Vec<_>>()
                    .join("\nerror: "),
            ),
            Self::Request { message, hint, .. } | Self::Engine { message, hint, .. } => {
                write!(out, "{message}\n  hint: {hint}")
            }
            Self::Template(message) => out.write_str(message),
            Self::Verify(error) => error.fmt(out),
        }
    }
}

impl std::error::Error for Error {}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(vec![error])
    }
}

impl From<VerifyError> for Error {
    fn from(error: VerifyError) -> Self {
        Self::Verify(error)
    }
}

impl From<ResourceError> for Error {
    fn from(error: ResourceError) -> Self {
        match error {
            ResourceError::Unreadable { file, cause } => {
                InputError::unreadable(cause).in_file(&file).into()
            }
            ResourceError::NotText { file, cause } => {
                InputError::not_text(cause).in_file(&file).into()
            }
            ResourceError::Mistake(message) => Self::Template(message),
            ResourceError::UnknownLanguage(tag) => Self::request(
                format!("there is no catalogue for the language {tag:?}"),
                Remedy::Language,
            ),
        }
    }
}
