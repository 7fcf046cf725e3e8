//! The templates and catalogues inside the binary.

use std::path::Path;

use include_dir::{Dir, include_dir};

static TEMPLATES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub(crate) fn built_in(path: &str) -> Option<&'static str> {
    TEMPLATES.get_file(path)?.contents_utf8()
}

/// Every built-in template and catalogue, as a path such as `latex/table.tex` and its text.
pub fn built_in_templates() -> impl Iterator<Item = (String, &'static str)> {
    TEMPLATES.dirs().flat_map(texts)
}

/// The built-in files of one folder, each as its path and its text. Checking that a file is text
/// takes time, so a run reads only the folders it needs.
pub(crate) fn built_in_folder(name: &str) -> impl Iterator<Item = (String, &'static str)> {
    TEMPLATES.get_dir(name).into_iter().flat_map(texts)
}

fn texts(folder: &'static Dir<'static>) -> impl Iterator<Item = (String, &'static str)> {
    folder.files().filter_map(|file| {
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
