//! Fills the templates of a format that has pages: LaTeX, Typst, HTML or Word.

use tera::{Context, Value};

use super::fit::fit_to_slides;
use super::pieces::{Narrated, PAGES_OF_TEXT, in_waves};
use super::slides::slides;
use super::templates::{Markup, Templates};
use super::view::{list, map, safe};
use crate::Error;
use crate::document::{Content, Document, DocumentKind, RenderOptions, Space, Style};
use crate::narrate::{Narrator, Piece, Subject};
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

/// A format's templates, with the subject that they are filled with.
pub(super) struct Pages<'a> {
    pub(super) narrator: Narrator<'a>,
    pub(super) templates: Templates<'a>,
    markup: &'a Markup,
}

impl<'a> Pages<'a> {
    pub(super) fn new(
        markup: &'a Markup,
        subject: Subject<'a>,
        options: &'a RenderOptions,
    ) -> Result<Self, Error> {
        let folder = options.templates.as_deref();
        Ok(Self {
            narrator: Narrator::new(subject, options)?,
            templates: Templates::load(markup, folder)?,
            markup,
        })
    }

    pub(super) fn pieces(&self, pages: f64) -> Vec<Piece> {
        if self.templates.needs_whole {
            vec![self.narrator.whole()]
        } else {
            self.narrator.pieces(pages)
        }
    }

    /// Fills the template `start` with each piece in turn.
    pub(super) fn fill(
        &self,
        start: &str,
        progress: &dyn Fn(f64),
        mut write: impl FnMut(String),
    ) -> Result<(), Error> {
        let fill = |narrated: Narrated<'_>| self.templates.fill(start, &self.context(narrated)?);
        in_waves(
            &self.narrator,
            &self.pieces(PAGES_OF_TEXT),
            progress,
            fill,
            |texts| {
                texts.into_iter().for_each(&mut write);
                Ok(())
            },
        )
    }

    /// What the templates get for a piece, which is first fitted to the page.
    pub(super) fn context(&self, mut narrated: Narrated<'_>) -> Result<Context, Error> {
        (self.markup.fit)(&mut narrated.document.blocks, self.narrator.options);
        let mut context = self.surroundings(&narrated)?;
        context.insert_value(
            "blocks",
            self.markup.syntax.blocks(&narrated.document.blocks),
        );
        Ok(context)
    }

    /// All that templates get apart from the content: the catalogue's words, the traces, and the
    /// document's title and settings.
    fn surroundings(&self, narrated: &Narrated<'_>) -> Result<Context, Error> {
        let (
            Narrator {
                subject,
                options,
                catalogue,
                ..
            },
            Narrated {
                document,
                piece,
                before,
            },
        ) = (&self.narrator, narrated);
        // Only a user's templates need the traces, and not even they may put an answer on the
        // students' sheet.
        let shows_traces = self.templates.needs_whole && document.kind != DocumentKind::Sheet;
        let traces = if shows_traces { subject.traces() } else { &[] };
        let words = words(catalogue)?;
        // Whether to load what drawing needs. The first piece cannot see whether a later one draws,
        // so a document in pieces always loads it.
        let draws = !piece.is_whole()
            || document.blocks.iter().any(|block| {
                matches!(
                    block.content,
                    Content::Figure(_)
                        | Content::AnswerSpace {
                            style: Space::Grid,
                            ..
                        }
                )
            });
        let flows = matches!(subject, Subject::Key(worksheet) if worksheet.sheet.is_compact());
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
                customised: !self.templates.changed.is_empty(),
                flows: flows,
                slides: wants_slides(*subject, options),
                opens: piece.opens,
                closes: piece.closes,
                blocks_before: before.blocks,
                problems_before: before.problems,
            ),
        );
        Ok(context)
    }
}

/// Whether slides are asked for, and the subject can have them.
pub(super) fn wants_slides(subject: Subject<'_>, options: &RenderOptions) -> bool {
    options.slides && matches!(subject, Subject::Report(_))
}

/// Fills the template `start` with a report's slides, which are always made in one piece. They have
/// no numbered tables, so nothing is cited and no source is given.
pub(super) fn fill_slides(
    markup: &Markup,
    start: &str,
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<String, Error> {
    let options = &RenderOptions {
        fragment: false,
        style: Style::Plain,
        cover: false,
        ..options.clone()
    };
    let pages = Pages::new(markup, subject, options)?;
    let piece = &pages.narrator.whole();
    let mut narrated = Narrated::alone(&pages.narrator, piece)?;
    fit_to_slides(&mut narrated.document.blocks);
    let mut context = pages.surroundings(&narrated)?;
    let Document { blocks, title, .. } = narrated.document;
    context.insert_value(
        "slides",
        list(slides(blocks, &title), |slide| markup.syntax.slide(&slide)),
    );
    pages.templates.fill(start, &context)
}
