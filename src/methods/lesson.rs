//! What a method is told besides its operands.

use crate::trace::{SolveOptions, Topic};

#[derive(Clone, Copy)]
pub(crate) struct Lesson<'a> {
    /// The method that was asked for, which tells apart those that share a file.
    pub(crate) topic: Topic,
    /// How the class divides and solves.
    pub(crate) class: &'a SolveOptions,
}
