//! What a method is told besides its operands.

use crate::trace::{SolveOptions, Topic};

#[derive(Clone, Copy)]
pub(crate) struct Lesson<'a> {
    /// Tells apart the methods that share a file.
    pub(crate) topic: Topic,
    /// How the class divides and solves.
    pub(crate) class: &'a SolveOptions,
}
