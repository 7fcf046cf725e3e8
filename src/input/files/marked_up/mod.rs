//! LaTeX and Markdown documents, in which only some formulas are problems.

mod harvest;
pub(super) mod latex;
mod numbering;
mod passed;
mod rows;
mod unprinted;
