//! An answer as boxes that a program can mark.

mod entry;
mod numbers;
mod of_answer;
mod roots;
mod sets;

pub(crate) use entry::{Boxes, Entry};
pub(crate) use of_answer::boxes_of;
