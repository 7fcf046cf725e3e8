//! A document to a file: one table of formats, and a writer for each. Most fill Tera templates.

#[cfg(feature = "builtin-pdf")]
mod built_in;
mod cloze;
#[cfg(feature = "builtin-pdf")]
mod divisible;
mod docx;
mod fit;
pub(crate) mod formats;
mod html;
pub(crate) mod idle;
mod json;
mod latex;
mod latex_text;
mod moodle;
mod names;
mod omml;
pub(crate) mod outdated;
mod outlet;
mod page;
mod pdf;
mod pieces;
mod plain;
mod slides;
mod syntax;
mod templates;
mod terminal;
mod typst;
mod view;

pub(crate) use latex::{package, preamble};
pub(crate) use outlet::Outlet;
pub(crate) use pdf::{PRINTED_AS_CODE, typeset};
#[cfg(any(feature = "serve", feature = "browser"))]
pub(crate) use {html::as_html, plain::plain_text};
