//! The table of formats. The command line and the web page take their choices from it.

use std::path::Path;

use super::outlet::Outlet;
use super::{docx, html, json, latex, moodle, pdf, terminal, typst};
use crate::Error;
use crate::document::RenderOptions;
use crate::narrate::Subject;
use crate::pdf::PdfOptions;
use crate::resources::choice::choices;

pub(crate) struct OutputFormat {
    /// What `--format` calls it.
    pub(crate) name: &'static str,
    /// The endings of its files; the first is the usual one.
    pub(crate) extensions: &'static [&'static str],
    /// Its Content-Type, if the web page offers it.
    #[cfg_attr(not(any(feature = "serve", feature = "browser")), expect(dead_code))]
    pub(crate) media_type: Option<&'static str>,
    /// Whether a worksheet's answers go into a second file, the key.
    pub(crate) has_key: bool,
    /// Whether a terminal can show it.
    pub(crate) is_text: bool,
    /// Writes a document in this format. The subject's traces must be sound: just made, or
    /// verified.
    pub(crate) write: fn(Subject<'_>, &RenderOptions, &mut Outlet<'_>) -> Result<(), Error>,
}

/// Every format, in the order of the help.
pub(crate) static FORMATS: &[&OutputFormat] =
    &[&TEXT, &LATEX, &HTML, &JSON, &PDF, &TYPST, &MOODLE, &DOCX];

pub(crate) static TEXT: OutputFormat = OutputFormat {
    name: "text",
    extensions: &["txt"],
    media_type: None,
    has_key: true,
    is_text: true,
    write: terminal::write,
};

pub(crate) static LATEX: OutputFormat = OutputFormat {
    name: "latex",
    extensions: &["tex"],
    media_type: Some("text/plain; charset=utf-8"),
    has_key: true,
    is_text: true,
    write: latex::write,
};

pub(crate) static HTML: OutputFormat = OutputFormat {
    name: "html",
    extensions: &["html", "htm"],
    media_type: Some("text/html; charset=utf-8"),
    has_key: true,
    is_text: true,
    write: html::write,
};

pub(crate) static JSON: OutputFormat = OutputFormat {
    name: "json",
    extensions: &["json", "jsonl"],
    media_type: Some("application/jsonl"),
    has_key: false,
    is_text: true,
    write: json::write,
};

pub(crate) static PDF: OutputFormat = OutputFormat {
    name: "pdf",
    extensions: &["pdf"],
    media_type: Some("application/pdf"),
    has_key: true,
    is_text: false,
    write: pdf::write,
};

static TYPST: OutputFormat = OutputFormat {
    name: "typst",
    extensions: &["typ"],
    media_type: None,
    has_key: true,
    is_text: true,
    write: typst::write,
};

pub(crate) static MOODLE: OutputFormat = OutputFormat {
    name: "moodle",
    extensions: &["xml"],
    media_type: Some("application/xml"),
    has_key: false,
    is_text: true,
    write: moodle::write,
};

pub(crate) static DOCX: OutputFormat = OutputFormat {
    name: "docx",
    extensions: &["docx"],
    media_type: Some("application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    has_key: true,
    is_text: false,
    write: docx::write,
};

choices!(
    /// A format that is text. [`pdf`](crate::pdf()) makes PDFs.
    pub enum Format {
        /// Aligned plain text, without plots
        Text,
        /// LaTeX
        Latex,
        /// One self-contained page with MathML
        Html,
        /// The source that the built-in engine typesets
        Typst,
        /// The traces, one a line
        Json,
        /// A Moodle XML question bank, for a worksheet
        Moodle,
    }
);

impl Format {
    pub(crate) fn row(self) -> &'static OutputFormat {
        match self {
            Self::Text => &TEXT,
            Self::Latex => &LATEX,
            Self::Html => &HTML,
            Self::Typst => &TYPST,
            Self::Json => &JSON,
            Self::Moodle => &MOODLE,
        }
    }
}

impl OutputFormat {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        FORMATS.iter().copied().find(|format| format.name == name)
    }

    /// The format that a file's ending stands for.
    pub(crate) fn of_file(path: &Path) -> Option<&'static Self> {
        let own = path.extension()?;
        let fits = |format: &&Self| {
            format
                .extensions
                .iter()
                .any(|known| own.eq_ignore_ascii_case(known))
        };
        FORMATS.iter().copied().find(fits)
    }

    /// The whole document in memory, without its notes.
    pub(crate) fn bytes(
        &self,
        subject: Subject<'_>,
        options: &RenderOptions,
        pdf_options: &PdfOptions,
    ) -> Result<Vec<u8>, Error> {
        Ok(self.bytes_and_notes(subject, options, pdf_options)?.0)
    }

    pub(crate) fn bytes_and_notes(
        &self,
        subject: Subject<'_>,
        options: &RenderOptions,
        pdf_options: &PdfOptions,
    ) -> Result<(Vec<u8>, Vec<String>), Error> {
        let mut content = Vec::new();
        let mut write = |bytes: &[u8]| content.extend_from_slice(bytes);
        let mut outlet = Outlet::new(&mut write, &|_| {}, pdf_options);
        (self.write)(subject, options, &mut outlet)?;
        let notes = outlet.notes;
        Ok((content, notes))
    }
}

impl PartialEq for OutputFormat {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
