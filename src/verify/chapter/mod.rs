//! The exercises of a school chapter.

pub(super) mod sign_table;
pub(super) mod value;
