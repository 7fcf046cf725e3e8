//! The built-in engine: Typst, with embedded fonts and no access to files or the network.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;

use super::{Engine, Pdf};
use crate::Error;
use crate::resources::remedy::Remedy;

struct Resources {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
}

// Not built with rayon: a worker that waited here could be handed another document, and wait for
// itself.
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

/// A world of one source file.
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

pub(crate) fn typeset(source: String) -> Result<Pdf, Error> {
    let characters: BTreeSet<char> = source
        .chars()
        .filter(|character| !character.is_ascii() && *character != '\u{2060}')
        .collect();
    let world = Sealed(Source::detached(source));
    let document = typst::compile::<PagedDocument>(&world).output;
    let bytes = document
        .and_then(|document| typst_pdf::pdf(&document, &typst_pdf::PdfOptions::default()))
        .map_err(|errors| world.explain(&errors))?;
    // Otherwise a server's memory would grow with every document.
    typst::comemo::evict(2);
    let missing: String = characters
        .into_iter()
        .filter(|&character| {
            !RESOURCES
                .fonts
                .iter()
                .any(|font| font.info().coverage.contains(character.into()))
        })
        .collect();
    let notes = (!missing.is_empty()).then(|| {
        format!("the built-in fonts lack these characters, which print as boxes: {missing}")
    });
    Ok(Pdf {
        bytes,
        engine: Engine::Builtin,
        notes: notes.into_iter().collect(),
    })
}

impl Sealed {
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
