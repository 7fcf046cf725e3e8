//! What is too long for anyone to read is shortened, whatever the format, and the page says so.

mod formulas;
mod long_numbers;
mod tables;

pub(super) use formulas::shorten;
pub(super) use long_numbers::name_long_numbers;
pub(super) use tables::{elide_columns, elide_rows};
