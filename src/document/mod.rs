//! A trace and a language to headings, paragraphs, formulas, tables and plots.

mod classical;
mod exercise;
mod formula;
mod graph;
mod long_numbers;
mod measure;
mod model;
mod notation;
mod number_line;
mod options;
mod quiz;
mod report;
mod sheet;
mod solve;
mod table;
mod writer;

pub(crate) use formula::{Atom, Class, Formula};
pub(crate) use model::{Block, Content, Document, Figure, Inline, Shape, Text};
pub use options::{Detail, HeadingLevel, Layout, Paper, RenderOptions, Style};
pub(crate) use quiz::{Question, question};
pub(crate) use report::report;
pub(crate) use sheet::{key, students_sheet};
pub(crate) use table::{Cell, FittedTable, Mark, Part, Row};
