//! Lists of problems, as teachers write them. Whatever stands around a formula is taken off in
//! passes. What is beyond doubt goes line by line; the rest shows itself by how it repeats down the
//! list, and where two readings remain the line is refused.

mod answers;
mod continued;
mod entry;
mod label;
mod marks;
mod passes;
mod prefix;
mod terms;
mod title;
mod wording;

pub(super) use entry::{Entry, Note};
pub(crate) use passes::parse_labelled;
pub(super) use passes::{read_cells, read_lines};
pub(super) use title::{is_blank, is_title};

pub(super) use answers::is_answer_like;
pub(super) use label::LABEL_WORDS;
pub(super) use title::holds_formula;
pub(super) use wording::folded;
