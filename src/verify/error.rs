//! What `verify` reports.

use std::fmt;

/// The first statement of a trace that is false or missing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct VerifyError {
    /// The place of the step in `steps`, from 1. `None` for the input, the result or the task.
    pub step: Option<usize>,
    /// The step's kind, or `input`, `result`, `answer` or `task`.
    pub part: String,
    /// What is wrong.
    pub message: String,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.step {
            Some(step) => write!(out, "step {step} ({}): {}", self.part, self.message),
            None => write!(out, "{}: {}", self.part, self.message),
        }
    }
}

impl std::error::Error for VerifyError {}
