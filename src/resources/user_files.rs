//! A user's files that replace the embedded ones.

use std::path::Path;

use super::decode::decode;
use super::error::ResourceError;
use super::saved::is_unedited;

#[derive(Clone)]
pub(crate) struct UserFile {
    /// Its path, for errors.
    pub(crate) name: String,
    pub(crate) text: String,
}

/// The user's copy of a file such as `latex/title.tex`, if there is one and they have edited it.
pub(crate) fn user_file(
    folder: Option<&Path>,
    path: &str,
) -> Result<Option<UserFile>, ResourceError> {
    let Some(own) = folder
        .map(|folder| folder.join(path))
        .filter(|own| own.exists())
    else {
        return Ok(None);
    };
    let file = own.display().to_string();
    match std::fs::read(&own).map(|bytes| decode(&bytes)) {
        Ok(Ok(text)) if is_unedited(path, &text) => Ok(None),
        Ok(Ok(text)) => Ok(Some(UserFile { name: file, text })),
        Ok(Err(cause)) => Err(ResourceError::NotText { file, cause }),
        Err(cause) => Err(ResourceError::Unreadable { file, cause }),
    }
}
