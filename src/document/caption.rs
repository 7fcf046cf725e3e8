//! The caption of a table or a figure.

use super::text::Text;

#[derive(Clone)]
pub(crate) struct Caption {
    /// Its number among the tables or the figures. It counts from 1, once the document is whole.
    pub(crate) number: usize,
    /// What a LaTeX `\ref` names it by.
    pub(crate) label: String,
    pub(crate) text: Text,
}

impl Caption {
    /// The label with hyphens for its colons, for packages that cannot read a colon.
    pub(crate) fn hyphen_label(&self) -> String {
        self.label.replace(':', "-")
    }
}
