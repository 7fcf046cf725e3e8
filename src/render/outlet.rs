//! Where a format's writer writes to.

use crate::pdf::PdfOptions;

/// Takes a document as it is made, so that a long one need never be whole in memory.
pub(crate) struct Outlet<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    /// Is called with the share of the work that is done, from 0 to 1.
    pub(super) progress: &'a (dyn Fn(f64) + Sync),
    pub(super) pdf_options: &'a PdfOptions,
    /// What the user should know, such as a character that the format cannot print.
    pub(crate) notes: Vec<String>,
}

impl<'a> Outlet<'a> {
    pub(crate) fn new(
        write: &'a mut dyn FnMut(&[u8]),
        progress: &'a (dyn Fn(f64) + Sync),
        pdf_options: &'a PdfOptions,
    ) -> Self {
        Self {
            write,
            progress,
            pdf_options,
            notes: Vec::new(),
        }
    }

    pub(super) fn write(&mut self, content: impl AsRef<[u8]>) {
        (self.write)(content.as_ref());
    }
}
