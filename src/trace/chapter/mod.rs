//! The steps of the exercises of a school chapter.

mod sign_table;
mod value;

pub use sign_table::*;
pub use value::*;
