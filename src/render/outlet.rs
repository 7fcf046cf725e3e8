//! What a format's writer gives.

pub(crate) struct Written<Content> {
    pub(crate) content: Content,
    /// What the user should know, such as a character that the format cannot print.
    pub(crate) notes: Vec<String>,
}

impl From<String> for Written<String> {
    fn from(content: String) -> Self {
        Self {
            content,
            notes: Vec::new(),
        }
    }
}
