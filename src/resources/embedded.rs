//! The templates and catalogues inside the binary.

use std::path::Path;

use include_dir::{Dir, include_dir};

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

/// The folders of the built-in templates and catalogues, such as `latex`.
pub(crate) fn built_in_folders() -> impl Iterator<Item = &'static Path> {
    TEMPLATES.dirs().map(Dir::path)
}
