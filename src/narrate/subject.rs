//! What a document is about.

use super::key::key;
use super::report::report;
use super::sheet::students_sheet;
use crate::Error;
use crate::document::{Document, RenderOptions};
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

    /// The traces must be sound: just made, or verified.
    pub(crate) fn narrate(
        self,
        options: &RenderOptions,
        catalogue: &Catalogue,
    ) -> Result<Document, Error> {
        match self {
            Self::Report(traces) => report(traces, options, catalogue),
            Self::Sheet(_) | Self::Key(_) if options.fragment => Err(Error::request(
                "a worksheet cannot be a fragment",
                Remedy::NoFragment,
            )),
            Self::Sheet(worksheet) => students_sheet(worksheet, options, catalogue),
            Self::Key(worksheet) => key(worksheet, options, catalogue),
        }
    }
}
