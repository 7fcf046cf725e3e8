//! The templates and catalogues inside the binary, and a user's files that replace them.

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::Error;

static TEMPLATES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub(crate) fn built_in(path: &str) -> Option<&'static str> {
    TEMPLATES.get_file(path)?.contents_utf8()
}

/// Every built-in template and catalogue, as a path such as `latex/table.tex` and its text.
pub fn built_in_templates() -> impl Iterator<Item = (String, &'static str)> {
    let files = TEMPLATES.dirs().flat_map(Dir::files);
    files.filter_map(|file| {
        Some((
            file.path().to_str()?.replace('\\', "/"),
            file.contents_utf8()?,
        ))
    })
}

/// The path and text of the user's copy of a file, if there is one.
pub(crate) fn user_file(
    folder: Option<&Path>,
    path: &str,
) -> Result<Option<(String, String)>, Error> {
    let Some(file) = folder
        .map(|folder| folder.join(path))
        .filter(|file| file.exists())
    else {
        return Ok(None);
    };
    let text = crate::input::read_text(&file)?;
    Ok(Some((file.display().to_string(), text)))
}
