//! Messages on standard error, and exit codes.

use std::io::{IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use super::hints::with_flags;
use crate::{Error, InputError};

pub(super) enum Failure {
    Library(Error),
    /// A failed write, or a wrong trace with its place.
    Failed(String),
    /// The input has errors, which have been printed already.
    BadInput,
    /// The reader of our output has gone, as after `| head`.
    ClosedPipe,
}

impl<T: Into<Error>> From<T> for Failure {
    fn from(error: T) -> Self {
        Self::Library(error.into())
    }
}

/// Prints a message on standard error, after a label such as `note`. Unlike `eprintln!`, this
/// survives a closed standard error.
pub(super) fn tell(label: &str, message: impl std::fmt::Display) {
    let coloured = std::io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_some_and(|term| term != "dumb");
    let [start, end] = if coloured {
        [
            if label == "error" {
                "\x1b[1;31m"
            } else {
                "\x1b[1m"
            },
            "\x1b[0m",
        ]
    } else {
        ["", ""]
    };
    let _ = std::io::stderr().write_all(format!("{start}{label}:{end} {message}\n").as_bytes());
}

pub(super) fn tell_errors(errors: &[InputError]) {
    for error in errors {
        tell("error", error);
    }
}

impl Failure {
    pub(super) fn usage(message: impl Into<String>, hint: &str) -> Self {
        Error::request(message, hint).into()
    }

    pub(super) fn writing(path: &Path, error: std::io::Error) -> Self {
        if error.kind() == std::io::ErrorKind::BrokenPipe {
            return Self::ClosedPipe;
        }
        Self::Failed(format!(
            "cannot write {}: {error}\n  hint: check the folder, its permissions and the \
             free space",
            path.display()
        ))
    }

    pub(super) fn report(self) -> ExitCode {
        ExitCode::from(match self {
            Self::ClosedPipe => 0,
            Self::BadInput => 2,
            Self::Failed(message) => {
                tell("error", message);
                1
            }
            Self::Library(error) => {
                let error = with_flags(error);
                tell("error", &error);
                if matches!(error, Error::Verify(_) | Error::Engine { .. }) {
                    1
                } else {
                    2
                }
            }
        })
    }
}
