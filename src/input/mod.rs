//! Typed text and problem files to polynomials, with positions for errors.

mod conditions;
mod division;
mod enclosed;
mod error;
mod evaluate;
mod explain_options;
mod expression;
mod files;
mod groups;
mod lettered;
mod lexer;
mod lines;
mod list;
mod number_lists;
mod numbers;
mod operands;
mod pasted;
mod pattern;
mod problem;
mod relation;
mod request;
mod shape;
mod source;
mod surds;
mod toml_text;
mod traces;
mod typed;
mod words;

pub use error::InputError;
pub(crate) use evaluate::within_limits;
pub use explain_options::ExplainOptions;
pub(crate) use files::is_reading_workbook;
#[cfg(any(feature = "serve", feature = "browser"))]
pub(crate) use files::names_in;
pub use files::{FileKind, ProblemSet, read_names};
pub(crate) use lines::parse_labelled;
pub(crate) use number_lists::{Count, parse_numbers, parse_surds};
pub(crate) use operands::{point_count, read_method, read_task};
pub(crate) use problem::MAX_PROBLEMS;
pub use problem::Problem;
pub(crate) use request::{Operand, Request};
pub(crate) use source::{decode, read_bytes, read_text};
pub(crate) use toml_text::TomlText;
pub use traces::read_traces;
pub use typed::parse;
pub(crate) use typed::{parse_operand, parse_operand_or_number};
