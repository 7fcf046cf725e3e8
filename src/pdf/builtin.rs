//! The built-in engine: Typst, with embedded fonts and no access to files or the network.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use rayon::prelude::*;
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Content, Datetime, Duration, Label, Selector};
use typst::introspection::Introspector;
use typst::layout::{Frame, Point};
use typst::model::Document;
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::{LazyHash, PicoStr};
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::{Page, PagedDocument};

use super::glyphs::Glyphs;
use super::join::{Exported, join};
use super::{Engine, Pdf};
use crate::Error;
use crate::resources::remedy::Remedy;

struct Resources {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
}

// Typst's library and fonts, loaded on first use. This must not use rayon: a worker that waited
// here could be handed another document, and wait for itself.
static RESOURCES: LazyLock<Resources> = LazyLock::new(|| {
    let fonts: Vec<Font> = typst_assets::fonts()
        .filter_map(|data| Font::new(Bytes::new(data), 0))
        .collect();
    Resources {
        library: LazyHash::new(Library::default()),
        book: LazyHash::new(FontBook::from_fonts(&fonts)),
        fonts,
    }
});

/// A font by its PostScript name, for the web page to show documents in.
#[cfg(feature = "serve")]
pub(crate) fn font_file(name: &str) -> Option<&'static [u8]> {
    let mut fonts = RESOURCES.fonts.iter();
    let font = fonts.find(|font| font.post_script_name().as_deref() == Some(name))?;
    Some(font.data().as_slice())
}

/// All that Typst may see: one source file and the embedded fonts.
struct Sealed(Source);

impl World for Sealed {
    fn library(&self) -> &LazyHash<Library> {
        &RESOURCES.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &RESOURCES.book
    }

    fn main(&self) -> FileId {
        self.0.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.0.id() {
            Ok(self.0.clone())
        } else {
            Err(FileError::AccessDenied)
        }
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        RESOURCES.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

/// The pages of one source, before they are a PDF.
pub(crate) struct LaidOut {
    world: Sealed,
    pages: Vec<Page>,
    /// The document as Typst made it, before any page was changed.
    document: PagedDocument,
}

pub(crate) fn lay_out(source: String) -> Result<LaidOut, Error> {
    let world = Sealed(Source::detached(source));
    let document: PagedDocument = typst::compile(&world)
        .output
        .map_err(|errors| world.explain(&errors))?;
    Ok(LaidOut {
        world,
        pages: document.pages().to_vec(),
        document,
    })
}

pub(crate) fn typeset(source: String) -> Result<Pdf, Error> {
    let laid_out = lay_out(source)?;
    let bytes = laid_out.export(&laid_out.document)?;
    // Typst's cache is emptied, or a server's memory would grow with every document.
    typst::comemo::evict(0);
    Ok(finished(bytes, &laid_out.missing_characters()))
}

fn finished(bytes: Vec<u8>, missing: &BTreeSet<char>) -> Pdf {
    let characters = String::from_iter(missing);
    let note =
        format!("the built-in fonts lack these characters, which print as boxes: {characters}");
    Pdf {
        bytes,
        engine: Engine::Builtin,
        notes: if missing.is_empty() {
            Vec::new()
        } else {
            vec![note]
        },
    }
}

impl LaidOut {
    pub(crate) fn page_count(&self) -> usize {
        self.pages.len()
    }

    pub(crate) fn last_number(&self) -> u64 {
        self.pages.last().map_or(0, |page| page.number)
    }

    /// The number of the page of each problem that has an entry in the contents.
    pub(crate) fn entry_pages(&self) -> Vec<u64> {
        let introspector = self.document.introspector();
        let label = Label::new(PicoStr::intern("entry")).expect("the name is not empty");
        let page_of = |entry: &Content| {
            Some(self.pages[introspector.page(entry.location()?)?.get() - 1].number)
        };
        introspector
            .query(&Selector::Label(label))
            .iter()
            .filter_map(page_of)
            .collect()
    }

    /// Numbers these pages, by laying over each the page of `numbers` that has only its number.
    pub(crate) fn add_numbers(&mut self, numbers: &Self) {
        for (page, numbered) in self.pages.iter_mut().zip(&numbers.pages) {
            page.frame.push_frame(Point::zero(), numbered.frame.clone());
            (page.numbering, page.number) = (numbered.numbering.clone(), numbered.number);
        }
    }

    /// Adds an empty page if need be, so that the next piece starts a sheet of paper.
    pub(crate) fn make_pages_even(&mut self) {
        if self.pages.len() % 2 == 1 {
            self.pages.push(Page {
                frame: Frame::hard(self.pages[0].frame.size()),
                numbering: None,
                ..self.pages[0].clone()
            });
        }
    }

    fn export(&self, document: &PagedDocument) -> Result<Vec<u8>, Error> {
        typst_pdf::pdf(document, &typst_pdf::PdfOptions::default())
            .map_err(|errors| self.world.explain(&errors))
    }

    fn missing_characters(&self) -> BTreeSet<char> {
        let characters = self
            .world
            .0
            .text()
            .chars()
            .filter(|character| !character.is_ascii() && *character != '\u{2060}');
        let mut characters: BTreeSet<char> = characters.collect();
        characters.retain(|&character| {
            !RESOURCES
                .fonts
                .iter()
                .any(|font| font.info().coverage.contains(character.into()))
        });
        characters
    }

    /// Exports this piece as a PDF, with the page of glyphs before its own pages.
    fn export_after(&self, glyphs: &Frame) -> Result<Exported, Error> {
        let first = Page {
            frame: glyphs.clone(),
            numbering: None,
            ..self.pages[0].clone()
        };
        let pages = [first]
            .into_iter()
            .chain(self.pages.iter().cloned())
            .collect();
        Ok(Exported {
            bytes: self.export(&PagedDocument::new(pages, self.document.info().clone()))?,
            numbers: self
                .pages
                .iter()
                .map(|page| page.numbering.as_ref().map(|_| page.number))
                .collect(),
        })
    }
}

/// The pieces of a long document. Each is kept only as a small PDF of its own, until all are
/// joined.
#[derive(Default)]
pub(crate) struct Book {
    glyphs: Glyphs,
    pieces: Vec<Exported>,
    /// The piece that was exported last, whose fonts have the glyphs of all.
    newest: usize,
    missing: BTreeSet<char>,
}

impl Book {
    pub(crate) fn append(&mut self, wave: Vec<LaidOut>) -> Result<(), Error> {
        for piece in &wave {
            piece
                .pages
                .iter()
                .for_each(|page| self.glyphs.add_from(&page.frame));
            self.missing.extend(piece.missing_characters());
        }
        let glyphs = self.glyphs.page();
        let exported: Vec<_> = wave
            .into_par_iter()
            .with_max_len(1)
            .map(|piece| piece.export_after(&glyphs))
            .collect();
        typst::comemo::evict(0);
        for piece in exported {
            self.newest = self.pieces.len();
            self.pieces.push(piece?);
        }
        Ok(())
    }

    pub(crate) fn prepend(&mut self, piece: LaidOut) -> Result<(), Error> {
        self.append(vec![piece])?;
        self.pieces.rotate_right(1);
        self.newest = 0;
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<Pdf, Error> {
        let bytes = join(self.pieces, self.newest).ok_or_else(|| {
            Error::engine(
                "the built-in engine could not join the pieces of a long PDF",
                Remedy::OtherEngine,
            )
        })?;
        Ok(finished(bytes, &self.missing))
    }
}

impl Sealed {
    /// Turns the first of Typst's errors into ours, with the start of the line of source at fault.
    fn explain(&self, errors: &[SourceDiagnostic]) -> Error {
        let Some(first) = errors.first() else {
            return Error::engine("the built-in engine failed", Remedy::OtherEngine);
        };
        let line = self
            .range(first.span)
            .and_then(|range| self.0.lines().byte_to_line(range.start));
        let shown = |line: usize| {
            self.0
                .text()
                .lines()
                .nth(line)
                .unwrap_or_default()
                .chars()
                .take(160)
                .collect::<String>()
        };
        let place = line
            .map(|line| format!("\n  l.{} {}", line + 1, shown(line)))
            .unwrap_or_default();
        Error::engine(
            format!("the built-in engine failed: {}{place}", first.message),
            Remedy::SeeTypstSource,
        )
    }
}
