//! A document's title.

use crate::Error;
use crate::document::RenderOptions;
use crate::resources::catalogue::Catalogue;
use crate::resources::message::{Message, message};

/// The user's title, or else the usual one for this kind of document.
pub(crate) fn title(
    options: &RenderOptions,
    catalogue: &Catalogue,
    usual: Message,
) -> Result<String, Error> {
    match &options.title {
        Some(title) => Ok(title.clone()),
        None => Ok(catalogue.words(usual)?),
    }
}

/// The same for a worksheet, its key and its question bank.
pub(crate) fn sheet_title(options: &RenderOptions, catalogue: &Catalogue) -> Result<String, Error> {
    title(options, catalogue, message!("title-sheet"))
}
