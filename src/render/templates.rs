//! Loads a format's templates, the user's first, and fills them.

use std::io::Write;
use std::path::Path;

use tera::{Context, Delimiters, Kwargs, State, Tera, Value};

use super::view::{map, safe};
use super::{Syntax, html, latex, moodle, typst};
use crate::document::{Content, Document, DocumentKind, RenderOptions};
use crate::resources::catalogue::Catalogue;
use crate::resources::embedded::built_in_templates;
use crate::resources::message::{Message, message};
use crate::resources::user_files::user_file;
use crate::{Error, Trace};

/// The catalogue's messages that templates get as `words`, each under its key.
fn words(catalogue: &Catalogue) -> Result<Value, Error> {
    let messages: [Message; _] = [
        message!("table"),
        message!("figure"),
        message!("contents"),
        message!("continued"),
        message!("continues"),
        message!("concluded"),
        message!("source"),
        message!("name"),
        message!("class"),
        message!("date"),
        message!("hyphenation"),
        message!("language-tag"),
    ];
    let mut words = tera::Map::new();
    for message in messages {
        let name = message.key.replace('-', "_");
        words.insert(name.into(), catalogue.words(message)?.into());
    }
    Ok(words.into())
}

/// A folder of templates.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Markup {
    Latex,
    Typst,
    Html,
    Moodle,
}

impl Markup {
    fn folder(self) -> &'static str {
        ["latex", "typst", "html", "moodle"][self as usize]
    }

    pub(super) fn syntax(self) -> &'static Syntax {
        [
            &latex::SYNTAX,
            &typst::SYNTAX,
            &html::SYNTAX,
            &moodle::SYNTAX,
        ][self as usize]
    }
}

fn escaped(escape: fn(&str, &mut String), text: &str, out: &mut dyn Write) -> std::io::Result<()> {
    let mut written = String::new();
    escape(text, &mut written);
    out.write_all(written.as_bytes())
}

/// The user's files for a format, as names such as `latex/title.tex` with their text.
pub(crate) fn overrides(
    markup: Markup,
    folder: Option<&Path>,
) -> Result<Vec<(String, String)>, Error> {
    let Some(folder) = folder else {
        return Ok(Vec::new());
    };
    if !["latex", "typst", "html", "moodle", "locales"]
        .iter()
        .any(|name| folder.join(name).is_dir())
    {
        return Err(Error::request(
            format!("{} is not a folder of templates", folder.display()),
            "it needs a folder latex, typst, html, moodle or locales inside; `rootsheet templates DIR` writes them all",
        ));
    }
    let extension = [".tex", ".typ", ".html", ".html"][markup as usize];
    let entries = std::fs::read_dir(folder.join(markup.folder()))
        .into_iter()
        .flatten()
        .flatten();
    let names = entries
        .filter_map(|entry| entry.file_name().into_string().ok())
        .filter(|name| {
            !name.starts_with('.') && (name.ends_with(extension) || name.ends_with(".xml"))
        });
    let mut files = Vec::new();
    for name in names.map(|name| format!("{}/{name}", markup.folder())) {
        files.extend(user_file(Some(folder), &name)?.map(|file| (name, file.text)));
    }
    files.sort();
    Ok(files)
}

pub(super) struct Templates<'a> {
    tera: Tera,
    folder: Option<&'a Path>,
}

impl<'a> Templates<'a> {
    pub(super) fn load(markup: Markup, folder: Option<&'a Path>) -> Result<Self, Error> {
        let mut files = overrides(markup, folder)?;
        let built_in: Vec<_> = built_in_templates()
            .filter(|(name, _)| {
                name.starts_with(markup.folder()) && files.iter().all(|(own, _)| own != name)
            })
            .collect();
        files.extend(
            built_in
                .into_iter()
                .map(|(name, text)| (name, text.to_owned())),
        );
        let mut templates = Self {
            tera: Tera::new(),
            folder,
        };
        if matches!(markup, Markup::Latex | Markup::Typst) {
            let [
                block_start,
                block_end,
                variable_start,
                variable_end,
                comment_start,
                comment_end,
            ] = ["<%", "%>", "<<", ">>", "<#", "#>"].map(Into::into);
            let set = templates.tera.set_delimiters(Delimiters {
                block_start,
                block_end,
                variable_start,
                variable_end,
                comment_start,
                comment_end,
            });
            set.map_err(|error| templates.explain(&error))?;
        }
        templates
            .tera
            .autoescape_on([".tex", ".typ", ".html", ".xml"]);
        templates.tera.set_escape_fn(match markup {
            Markup::Latex => |text, out| escaped(latex::escape, text, out),
            Markup::Typst => |text, out| escaped(typst::escape, text, out),
            Markup::Html | Markup::Moodle => |text, out| escaped(html::escape, text, out),
        });
        if markup == Markup::Typst {
            templates
                .tera
                .register_filter("string", |text: &str, _: Kwargs, _: &State<'_>| {
                    let mut quoted = String::from('"');
                    typst::quote(text, &mut quoted);
                    safe(&(quoted + "\""))
                });
        }
        templates
            .tera
            .add_raw_templates(files)
            .map_err(|error| templates.explain(&error))?;
        Ok(templates)
    }

    pub(super) fn fill(&self, name: &str, context: &Context) -> Result<String, Error> {
        self.tera
            .render(name, context)
            .map_err(|error| self.explain(&error))
    }

    /// Tera's report names the template and the line.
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

/// The lines that a fragment needs in the preamble.
pub(crate) fn preamble(folder: Option<&Path>) -> Result<String, Error> {
    let mut context = Context::new();
    context.insert_value("document", map!(fragment: true, draws: true));
    Templates::load(Markup::Latex, folder)?.fill("latex/preamble.tex", &context)
}

/// `traces` reach only a user's templates: the built-in ones do not need them.
pub(crate) fn through_templates(
    markup: Markup,
    document: &Document,
    traces: &[Trace],
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<String, Error> {
    let words = words(catalogue)?;
    let draws = document.blocks.iter().any(|block| {
        matches!(
            block.content,
            Content::Figure(_)
                | Content::AnswerSpace {
                    style: crate::Space::Grid,
                    ..
                }
        )
    });
    let source = options
        .source
        .clone()
        .map_or_else(|| catalogue.words(message!("source-default")), Ok)?;
    let mut context = Context::new();
    context.insert_value("words", words);
    context.insert_value("blocks", markup.syntax().blocks(&document.blocks));
    context.insert_value(
        "traces",
        Value::from_serializable(if options.templates.is_some() {
            traces
        } else {
            &[]
        }),
    );
    context.insert_value(
        "document",
        map!(
            kind: safe(document.kind.name()),
            title: document.title.as_str(),
            author: options.author.as_deref(),
            institution: options.institution.as_deref(),
            date: options.date.as_deref(),
            language: safe(&catalogue.language),
            paper: safe(&options.paper.unwrap_or_default().to_string()),
            cover: options.cover && document.kind != DocumentKind::Sheet,
            fragment: options.fragment,
            heading_level: safe(&options.heading_level.to_string()),
            style: safe(&options.style.to_string()),
            source: source,
            draws: draws,
        ),
    );
    let name = match markup {
        Markup::Latex if options.fragment => "latex/fragment.tex",
        Markup::Latex => "latex/document.tex",
        Markup::Typst => "typst/document.typ",
        _ if options.fragment => "html/body.html",
        _ => "html/document.html",
    };
    Templates::load(markup, options.templates.as_deref())?.fill(name, &context)
}
