//! The choices that shape a document.

use std::path::PathBuf;
use std::sync::Arc;

use crate::resources::catalogue::Catalogue;
use crate::resources::choice::choices;
use crate::resources::error::ResourceError;

choices!(
    /// How much of the working is shown.
    #[derive(PartialOrd, Ord)]
    pub enum Detail {
        /// The answer alone
        Answer,
        /// What a good student hands in
        Brief,
        /// Every table, each with its reason
        Full,
        /// Also the theorems, and the arithmetic of each table's first row
        Tutorial,
    }

    /// The size of the paper.
    #[derive(Default)]
    pub enum Paper {
        /// 210 × 297 mm
        #[default]
        A4,
        /// 8.5 × 11 in
        Letter,
    }

    /// The conventions for tables and figures.
    #[derive(Default)]
    pub enum Style {
        /// Those of a textbook
        #[default]
        Plain,
        /// Those of Brazilian theses: caption above, source below, continuation marks
        Abnt,
    }

    /// The LaTeX command for a fragment's highest headings.
    #[derive(Default)]
    pub enum HeadingLevel {
        /// \chapter
        Chapter,
        /// \section
        #[default]
        Section,
        /// \subsection
        Subsection,
        /// \subsubsection
        Subsubsection,
        /// \paragraph
        Paragraph,
        /// No headings
        None,
    }

    /// The arrangement of a product or a division.
    pub enum Layout {
        /// Multiplication: shifted partial products
        Columns,
        /// Multiplication: a grid summed along its diagonals
        Grid,
        /// Long division: the quotient above a bracket
        Bracket,
        /// Long division: the divisor right of a bar, the quotient under it
        Bar,
        /// Synthetic division without the products
        TwoRows,
        /// Synthetic division with the products
        ThreeRows,
    }

    /// How a class lays out synthetic division.
    pub enum TableStyle {
        /// A table for each division, with the root beside the coefficients
        Separate,
        /// One table for all the divisions, with the rows of products
        Stacked,
        /// One table for all the divisions, without the products
        Compact,
    }

    /// How a class writes the solutions of an equation.
    pub enum AnswerForm {
        /// x = −2, 1/2, 3
        List,
        /// x = −2, x = 1/2 or x = 3
        Or,
        /// S = {−2, 1/2, 3}
        Set,
        /// x₁ = −2, x₂ = 1/2, x₃ = 3
        Indexed,
    }

    /// The room for working under each problem.
    #[derive(Default)]
    pub enum Space {
        /// Empty paper
        #[default]
        Blank,
        /// Ruled lines
        Lined,
        /// Squared paper
        Grid,
        /// No room: a compact list in two columns
        None,
    }
);

/// How a document is worded and laid out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RenderOptions {
    /// `en`, `pt`, `es`, a tag such as `pt-BR`, or a language in `templates`. English when absent.
    pub language: Option<String>,
    /// How much of the working is shown. When absent: `full` for a report, `brief` for an answer
    /// key.
    pub detail: Option<Detail>,
    /// The title. When absent, the document's kind gives it.
    pub title: Option<String>,
    /// Printed under the title.
    pub author: Option<String>,
    /// Printed above the title.
    pub institution: Option<String>,
    /// The date, printed as given. There is none unless one is given.
    pub date: Option<String>,
    /// A4 when absent.
    pub paper: Option<Paper>,
    /// Put the heading on a page of its own.
    pub cover: bool,
    /// Write a body to `\input` (or an HTML body) instead of a whole document.
    pub fragment: bool,
    /// For a report in LaTeX, Typst or PDF: slides to project, with one step on each.
    pub slides: bool,
    /// The LaTeX command for a fragment's highest headings.
    pub heading_level: HeadingLevel,
    /// What labels start with. When absent it is derived from the problems.
    pub label_prefix: Option<String>,
    /// The conventions for tables and figures.
    pub style: Style,
    /// In a report: the letter that names the polynomial. When absent it is P, or f in a classical
    /// method.
    pub name: Option<char>,
    /// The words after "Source:" in the ABNT style.
    pub source: Option<String>,
    /// Whether to draw plots. When absent, there are plots at `full` and `tutorial`.
    pub plots: Option<bool>,
    /// The arrangement of a product or a division. When absent, or when it is for another method,
    /// the language's custom decides.
    pub layout: Option<Layout>,
    /// The class's table for synthetic division. When absent, the school route follows the
    /// language's custom, and other working keeps the layouts of the classical method.
    pub table: Option<TableStyle>,
    /// How the school route writes the solutions. When absent, the language's custom decides.
    pub answer: Option<AnswerForm>,
    /// The most decimal places that the school route shows. When absent, all that the trace has.
    pub places: Option<usize>,
    /// The words of the command that makes a worksheet again. Its key prints them.
    pub command: Vec<String>,
    /// A folder whose templates and catalogues replace the built-in ones, file by file.
    pub templates: Option<PathBuf>,
}

impl RenderOptions {
    pub(crate) fn catalogue(&self) -> Result<Arc<Catalogue>, ResourceError> {
        Catalogue::load(
            self.language.as_deref().unwrap_or("en"),
            self.templates.as_deref(),
        )
    }
}
