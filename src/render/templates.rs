//! Loads a format's templates, the user's first, and fills them.

use std::io::Write;
use std::path::Path;

use tera::{Context, Delimiters, Tera};

use super::syntax::Syntax;
use crate::Error;
use crate::document::{Block, RenderOptions};
use crate::resources::embedded::{built_in, built_in_folder, built_in_folders};
use crate::resources::remedy::Remedy;
use crate::resources::user_files::user_file;

/// A markup language with a folder of templates.
pub(super) struct Markup {
    pub(super) folder: &'static str,
    /// The endings of its templates' names.
    pub(super) extensions: &'static [&'static str],
    pub(super) syntax: Syntax,
    /// Marks where its formulas may break, and splits its tables.
    pub(super) fit: fn(&mut [Block], &RenderOptions),
    /// Sets up the engine: its way of escaping, and any delimiters or filters of its own.
    pub(super) configure: fn(&mut Tera),
}

impl Markup {
    /// The user's files, as names such as `latex/title.tex` with their text.
    fn overrides(&self, folder: Option<&Path>) -> Result<Vec<(String, String)>, Error> {
        let Some(folder) = folder else {
            return Ok(Vec::new());
        };
        if !built_in_folders().any(|name| folder.join(name).is_dir()) {
            return Err(Error::request(
                format!("{} is not a folder of templates", folder.display()),
                Remedy::TemplateFolders,
            ));
        }
        let Ok(entries) = std::fs::read_dir(folder.join(self.folder)) else {
            return Ok(Vec::new());
        };
        let mut files = Vec::new();
        for name in entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()) {
            if name.starts_with('.') || !self.extensions.iter().any(|end| name.ends_with(end)) {
                continue;
            }
            let name = format!("{}/{name}", self.folder);
            if let Some(file) = user_file(Some(folder), &name)? {
                files.push((name, file.text));
            }
        }
        files.sort();
        Ok(files)
    }

    /// The user's files that differ from the built-in ones.
    fn changed(&self, folder: Option<&Path>) -> Result<Vec<(String, String)>, Error> {
        let mut files = self.overrides(folder)?;
        files.retain(|(name, text)| built_in(name) != Some(text));
        Ok(files)
    }

    pub(super) fn is_customised(&self, folder: Option<&Path>) -> Result<bool, Error> {
        Ok(!self.changed(folder)?.is_empty())
    }
}

/// Makes Tera's tags `<% %>`, `<< >>` and `<# #>`, for languages in which its usual braces mean
/// something.
pub(super) fn use_angle_delimiters(tera: &mut Tera) {
    let delimiters = Delimiters {
        block_start: "<%".into(),
        block_end: "%>".into(),
        variable_start: "<<".into(),
        variable_end: ">>".into(),
        comment_start: "<#".into(),
        comment_end: "#>".into(),
    };
    tera.set_delimiters(delimiters)
        .expect("the delimiters are valid, and no template is loaded yet");
}

/// One of our ways to escape, in the form that Tera takes.
pub(super) fn escaped(
    escape: fn(&str, &mut String),
    text: &str,
    out: &mut dyn Write,
) -> std::io::Result<()> {
    let mut written = String::new();
    escape(text, &mut written);
    out.write_all(written.as_bytes())
}

pub(super) struct Templates<'a> {
    tera: Tera,
    folder: Option<&'a Path>,
    /// The user's files that differ from the built-in ones, each as its name and its text.
    pub(super) changed: Vec<(String, String)>,
    /// Whether one of those may look at more than one block, and so cannot be filled piece by
    /// piece.
    pub(super) needs_whole: bool,
}

impl<'a> Templates<'a> {
    pub(super) fn load(markup: &Markup, folder: Option<&'a Path>) -> Result<Self, Error> {
        let mut files = markup.changed(folder)?;
        let changed = files.clone();
        let looks_around = |text: &str| ["blocks", "traces"].iter().any(|name| text.contains(name));
        let needs_whole = files.iter().any(|(_, text)| looks_around(text));
        for (name, text) in built_in_folder(markup.folder) {
            if files.iter().all(|(own, _)| *own != name) {
                files.push((name, text.to_owned()));
            }
        }
        let mut tera = Tera::new();
        tera.autoescape_on(markup.extensions.iter().copied());
        (markup.configure)(&mut tera);
        let added = tera.add_raw_templates(files);
        let templates = Self {
            tera,
            folder,
            changed,
            needs_whole,
        };
        added.map_err(|error| templates.explain(&error))?;
        Ok(templates)
    }

    pub(super) fn fill(&self, name: &str, context: &Context) -> Result<String, Error> {
        self.tera
            .render(name, context)
            .map_err(|error| self.explain(&error))
    }

    /// Turns Tera's error into ours. Tera's own report names the template and the line.
    fn explain(&self, error: &tera::Error) -> Error {
        let place = self
            .folder
            .map_or("the built-in templates".into(), |folder| {
                format!("the templates in {}", folder.display())
            });
        Error::Template(format!(
            "a mistake in {place}: {}",
            error.to_string().trim_start_matches("error: ")
        ))
    }
}
