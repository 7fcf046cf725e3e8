//! The library's ways from traces to a finished file. Each verifies what it is given first.

use std::path::Path;

use crate::Error;
use crate::document::RenderOptions;
use crate::narrate::Subject;
use crate::pdf::{Pdf, PdfOptions};
use crate::render::formats::{DOCX, Format};
use crate::render::typeset;

/// Writes a document. A report's traces are [verified](crate::verify()) first, so that an edited
/// trace cannot become a wrong answer key.
///
/// # Errors
/// When a trace is wrong, a template or catalogue has a mistake, or the format does not suit the
/// subject.
pub fn render(
    subject: Subject<'_>,
    format: Format,
    options: &RenderOptions,
) -> Result<String, Error> {
    verify_all(subject)?;
    let bytes = format
        .row()
        .bytes(subject, options, &PdfOptions::default())?;
    Ok(String::from_utf8(bytes).expect("a `Format` is text"))
}

/// Typesets a document, after the same check as [`render`].
///
/// # Errors
/// As for [`render`], and when no engine is at hand or the engine fails.
pub fn pdf(
    subject: Subject<'_>,
    options: &RenderOptions,
    pdf_options: &PdfOptions,
) -> Result<Pdf, Error> {
    verify_all(subject)?;
    typeset(subject, options, pdf_options, &|_| {})
}

/// Writes a Word file, after the same check as [`render`].
///
/// # Errors
/// As for [`render`].
pub fn docx(subject: Subject<'_>, options: &RenderOptions) -> Result<Vec<u8>, Error> {
    verify_all(subject)?;
    DOCX.bytes(subject, options, &PdfOptions::default())
}

/// The LaTeX lines that a fragment needs, from the built-in templates or a user's folder.
///
/// # Errors
/// When the user's template has a mistake.
pub fn preamble(templates: Option<&Path>) -> Result<String, Error> {
    crate::render::preamble(templates)
}

/// Verifies a report's traces. A worksheet's cannot be changed from outside, so they need no check.
fn verify_all(subject: Subject<'_>) -> Result<(), Error> {
    if let Subject::Report(traces) = subject {
        traces.iter().try_for_each(crate::verify)?;
    }
    Ok(())
}
