//! The kinds of problem file.

use std::path::Path;

/// The kinds of problem file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// One problem a line.
    Text,
    /// Cells between commas, semicolons or tabs.
    Delimited,
    /// An Excel or LibreOffice workbook.
    Workbook,
    /// A `problems` list or `[[problem]]` tables.
    Toml,
    /// A LaTeX document, with problems in items and displayed formulas.
    Latex,
    /// A Markdown document, with problems in lists, tables and displayed formulas.
    Markdown,
}

impl FileKind {
    /// The kind that an extension such as `csv` stands for.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "txt" | "text" => Some(Self::Text),
            "csv" | "tsv" => Some(Self::Delimited),
            "xlsx" | "xlsm" | "xls" | "ods" => Some(Self::Workbook),
            "toml" => Some(Self::Toml),
            "tex" | "ltx" => Some(Self::Latex),
            "md" | "markdown" => Some(Self::Markdown),
            _ => None,
        }
    }

    pub(super) fn of(path: &Path) -> Option<Self> {
        Self::from_extension(path.extension()?.to_str()?)
    }
}
