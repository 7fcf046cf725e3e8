//! The model of a document: blocks, text, formulas, tables and figures, in no output syntax.

mod formula;
pub(crate) mod measure;
mod model;
pub(crate) mod notation;
mod options;
mod table;

pub(crate) use formula::{Atom, Class, Formula};
pub(crate) use model::{Block, Content, Document, Figure, Inline, Shape, Text};
pub(crate) use notation::math;
pub use options::{Detail, HeadingLevel, Layout, Paper, RenderOptions, Style};
pub(crate) use table::{Cell, FittedTable, Mark, Part, Row, Table, cells};
