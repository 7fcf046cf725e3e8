//! Source text to PDF, by an installed TeX or by the built-in engine.

#[cfg(feature = "builtin-pdf")]
mod builtin;
#[cfg(feature = "builtin-pdf")]
mod copy;
#[cfg(feature = "builtin-pdf")]
mod glyphs;
#[cfg(feature = "builtin-pdf")]
mod join;
mod log;
mod tex;

use std::time::Duration;

#[cfg(all(feature = "serve", feature = "builtin-pdf"))]
pub(crate) use builtin::font_file;
#[cfg(feature = "builtin-pdf")]
pub(crate) use builtin::{Book, LaidOut, lay_out, typeset};
pub(crate) use tex::{TexFailure, installed, run_tex};

use crate::resources::choice::choices;

choices!(
    /// What makes the PDF.
    #[derive(Default)]
    pub enum Engine {
        /// TeX where it is installed and complete, and otherwise the built-in engine
        #[default]
        Auto,
        /// pdfLaTeX
        Pdflatex,
        /// XeLaTeX
        Xelatex,
        /// LuaLaTeX
        Lualatex,
        /// Typst, inside this program
        Builtin,
    }
);

/// How a PDF is made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PdfOptions {
    /// The typesetter.
    pub engine: Engine,
    /// How long TeX may take, over all its runs.
    pub time_limit: Duration,
}

impl Default for PdfOptions {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            time_limit: Duration::from_secs(300),
        }
    }
}

/// A finished PDF.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pdf {
    /// The file's content.
    pub bytes: Vec<u8>,
    /// The engine that made it; never `Auto`.
    pub engine: Engine,
    /// What the user should know, such as a change of engine or a character that no font has.
    pub notes: Vec<String>,
}

/// Finds no font, as a build without the built-in engine has none.
#[cfg(all(feature = "serve", not(feature = "builtin-pdf")))]
pub(crate) fn font_file(_: &str) -> Option<&'static [u8]> {
    None
}
