//! LaTeX and Markdown documents, in which only some formulas are problems.

mod harvest;
pub(super) mod latex;
pub(super) mod markdown;
mod numbering;
mod passed;
mod rows;
mod unprinted;
