//! What a document is about.

use std::sync::Arc;

use super::key::key;
use super::labels::label_prefix;
use super::piece::Piece;
use super::report::{has_contents, report};
use super::sheet::students_sheet;
use crate::Error;
use crate::document::{Detail, Document, RenderOptions};
use crate::narrate::writer::unknown::check_name;
use crate::resources::catalogue::Catalogue;
use crate::resources::remedy::Remedy;
use crate::trace::Trace;
use crate::worksheet::Worksheet;

/// What a document is about.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Subject<'a> {
    /// A report on one trace, or a booklet of several.
    Report(&'a [Trace]),
    /// The students' sheet, with no answers.
    Sheet(&'a Worksheet),
    /// The answer key.
    Key(&'a Worksheet),
}

impl<'a> Subject<'a> {
    pub(crate) fn traces(self) -> &'a [Trace] {
        match self {
            Self::Report(traces) => traces,
            Self::Sheet(worksheet) | Self::Key(worksheet) => worksheet.traces(),
        }
    }
}

/// Narrates a subject, whole or in pieces.
pub(crate) struct Narrator<'a> {
    pub(crate) subject: Subject<'a>,
    pub(crate) options: &'a RenderOptions,
    pub(crate) catalogue: Arc<Catalogue>,
    /// What a report's labels start with. It depends on all the problems.
    prefix: String,
}

impl<'a> Narrator<'a> {
    /// Loads the catalogue, and checks that the options suit the subject. The traces must be sound:
    /// just made, or verified.
    pub(crate) fn new(subject: Subject<'a>, options: &'a RenderOptions) -> Result<Self, Error> {
        let catalogue = options.catalogue()?;
        let prefix = match subject {
            Subject::Report(traces) => {
                check_name(traces, options).and_then(|()| label_prefix(traces, options))?
            }
            _ if options.fragment => {
                return Err(Error::request(
                    "a worksheet cannot be a fragment",
                    Remedy::NoFragment,
                ));
            }
            _ => String::new(),
        };
        Ok(Self {
            subject,
            options,
            catalogue,
            prefix,
        })
    }

    /// About how many pages each item takes.
    fn sizes(&self) -> Vec<f64> {
        let of_problem = |usual: Detail| match self.options.detail.unwrap_or(usual) {
            Detail::Answer => 0.2,
            Detail::Brief => 0.7,
            Detail::Full | Detail::Tutorial => 2.0,
        };
        let of_versions = |worksheet: &'a Worksheet, pages: f64| {
            worksheet
                .versions()
                .map(move |traces| pages * traces.len() as f64)
        };
        match self.subject {
            Subject::Report(traces) => vec![of_problem(Detail::Full); traces.len()],
            Subject::Sheet(worksheet) => of_versions(worksheet, 0.2).collect(),
            Subject::Key(worksheet) => {
                let solutions = of_versions(worksheet, of_problem(Detail::Brief))
                    .filter(|_| self.options.detail != Some(Detail::Answer));
                of_versions(worksheet, 0.05).chain(solutions).collect()
            }
        }
    }

    pub(crate) fn whole(&self) -> Piece {
        Piece::whole(self.sizes().len())
    }

    /// The document cut into pieces of about `pages` pages each. A table of contents is a piece of
    /// its own, as it needs the pages of the others.
    pub(crate) fn pieces(&self, pages: f64) -> Vec<Piece> {
        let lists_problems =
            matches!(self.subject, Subject::Report(traces) if has_contents(traces, self.options));
        Piece::cut(&self.sizes(), pages, lists_problems)
    }

    /// One piece as a document of its own, with its tables and figures numbered from 1.
    pub(crate) fn narrate(&self, piece: &Piece) -> Result<Document, Error> {
        let (options, catalogue) = (self.options, &*self.catalogue);
        match self.subject {
            Subject::Report(traces) => report(traces, piece, &self.prefix, options, catalogue),
            Subject::Sheet(worksheet) => students_sheet(worksheet, piece, options, catalogue),
            Subject::Key(worksheet) => key(worksheet, piece, options, catalogue),
        }
    }
}
