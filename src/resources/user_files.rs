//! A user's files that replace the embedded ones.

use std::path::Path;

use super::decode::decode;
use super::error::ResourceError;

#[derive(Clone)]
pub(crate) struct UserFile {
    /// Its path, for errors.
    pub(crate) name: String,
    pub(crate) text: String,
}

/// The user's copy of a file such as `latex/title.tex`, if there is one.
pub(crate) fn user_file(
    folder: Option<&Path>,
    path: &str,
) -> Result<Option<UserFile>, ResourceError> {
    let Some(path) = folder
        .map(|folder| folder.join(path))
        .filter(|path| path.exists())
    else {
        return Ok(None);
    };
    let file = path.display().to_string();
    match std::fs::read(&path).map(|bytes| decode(&bytes)) {
        Ok(Ok(text)) => Ok(Some(UserFile { name: file, text })),
        Ok(Err(cause)) => Err(ResourceError::NotText { file, cause }),
        Err(cause) => Err(ResourceError::Unreadable { file, cause }),
    }
}
