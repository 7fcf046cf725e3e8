//! The steps of the exercises of a school chapter.

mod sign_table;

pub use sign_table::*;
