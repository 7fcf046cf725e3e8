//! Fills the templates of a format that has pages: LaTeX, Typst, HTML or Word.

use tera::{Context, Value};

use super::fit::{fit, fit_to_slides};
use super::slides::slides;
use super::templates::{Markup, Templates};
use super::view::{list, map, safe};
use crate::Error;
use crate::document::{Content, Document, DocumentKind, RenderOptions, Space, Style};
use crate::narrate::Subject;
use crate::resources::catalogue::Catalogue;
use crate::resources::message::{Message, message};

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

/// Fills the template `start` with the subject.
pub(super) fn fill_page(
    markup: &Markup,
    start: &str,
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<String, Error> {
    let document = subject.narrate(options, &*options.catalogue()?)?;
    let context = page(markup, document, subject, options)?;
    Templates::load(markup, options.templates.as_deref())?.fill(start, &context)
}

/// Fits the subject's document to the page, for the templates.
pub(super) fn page(
    markup: &Markup,
    mut document: Document,
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<Context, Error> {
    let catalogue = &*options.catalogue()?;
    fit(&mut document.blocks, options);
    let mut context = surroundings(&document, subject, options, catalogue)?;
    context.insert_value("blocks", markup.syntax.blocks(&document.blocks));
    Ok(context)
}

/// Whether slides are asked for, and the subject can have them.
pub(super) fn wants_slides(subject: Subject<'_>, options: &RenderOptions) -> bool {
    options.slides && matches!(subject, Subject::Report(_))
}

/// Like [`fill_page`]. Slides have no numbered tables, so nothing is cited and no source is given.
pub(super) fn fill_slides(
    markup: &Markup,
    start: &str,
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<String, Error> {
    let catalogue = &*options.catalogue()?;
    let options = &RenderOptions {
        fragment: false,
        style: Style::Plain,
        cover: false,
        ..options.clone()
    };
    let mut document = subject.narrate(options, catalogue)?;
    fit_to_slides(&mut document.blocks);
    let mut context = surroundings(&document, subject, options, catalogue)?;
    context.insert_value(
        "slides",
        list(slides(document.blocks, &document.title), |slide| {
            markup.syntax.slide(&slide)
        }),
    );
    Templates::load(markup, options.templates.as_deref())?.fill(start, &context)
}

/// All that templates get, apart from the content.
fn surroundings(
    document: &Document,
    subject: Subject<'_>,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Context, Error> {
    // Only a user's templates need the traces, and not even they may put an answer on the students'
    // sheet.
    let shows_traces = options.templates.is_some() && document.kind != DocumentKind::Sheet;
    let traces = if shows_traces { subject.traces() } else { &[] };
    let words = words(catalogue)?;
    let draws = document.blocks.iter().any(|block| {
        matches!(
            block.content,
            Content::Figure(_)
                | Content::AnswerSpace {
                    style: Space::Grid,
                    ..
                }
        )
    });
    let flows = document
        .blocks
        .iter()
        .any(|block| matches!(block.content, Content::FlowStart { .. }));
    let source = match &options.source {
        Some(own) => own.clone(),
        None => catalogue.words(message!("source-default"))?,
    };
    let mut context = Context::new();
    context.insert_value("words", words);
    context.insert_value("traces", Value::from_serializable(traces));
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
            customised: options.templates.is_some(),
            flows: flows,
            slides: wants_slides(subject, options),
        ),
    );
    Ok(context)
}
