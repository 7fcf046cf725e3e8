//! Joins the PDFs of a long document's pieces, with their bookmarks, page numbers and tags.
//!
//! Each piece's objects are copied under new numbers. The roots of its trees are replaced by shared
//! ones, and its fonts by those of the newest piece. Its first page holds only glyphs, and is left
//! out.

use std::collections::BTreeMap;

use hayro_syntax::object::{Array, Dict, MaybeRef, ObjRef, Object, Stream};
use pdf_writer::types::NumberingStyle;
use pdf_writer::{Chunk, Name, Pdf, Ref, Str};
use rayon::prelude::*;

use super::copy::{COMPACT, Copier};

const CATALOGUE: Ref = Ref::new(1);
const PAGES: Ref = Ref::new(2);
const BOOKMARKS: Ref = Ref::new(3);
const TAG_ROOT: Ref = Ref::new(4);
const DOCUMENT_TAG: Ref = Ref::new(5);
const METADATA: Ref = Ref::new(6);
const INFORMATION: Ref = Ref::new(7);

const PIECES_AT_ONCE: usize = 8;

pub(super) struct Exported {
    pub(super) bytes: Vec<u8>,
    /// The number of each page, if it has one.
    pub(super) numbers: Vec<Option<u64>>,
}

/// The PDF of one piece, opened for reading.
struct Source {
    pdf: hayro_syntax::Pdf,
    /// What is added to the numbers of its objects in the joined PDF.
    offset: i32,
}

/// What a piece adds to the shared trees.
struct Branches {
    pages: Vec<Ref>,
    tags: Vec<Ref>,
    /// Its entries in the parent tree, which leads from the key of each page and link to its tags.
    parents: Vec<(i32, Ref)>,
    named: Vec<(Vec<u8>, Ref)>,
}

fn references(array: Option<Array<'_>>) -> Vec<ObjRef> {
    array
        .iter()
        .flat_map(Array::raw_iter)
        .filter_map(|item| item.as_obj_ref())
        .collect()
}

impl Source {
    fn get(&self, object: ObjRef) -> Option<Dict<'_>> {
        self.pdf.xref().get(object.into())
    }

    fn catalogue(&self) -> Option<Dict<'_>> {
        self.pdf.xref().get(self.pdf.xref().root_id())
    }

    fn moved(&self, object: ObjRef) -> Ref {
        Ref::new(self.offset + object.obj_number)
    }

    fn pages(&self) -> Option<Vec<ObjRef>> {
        Some(references(
            self.catalogue()?.get::<Dict<'_>>(b"Pages")?.get(b"Kids"),
        ))
    }

    /// Its XMP metadata, with the number of pages that the joined PDF has.
    fn description(&self, pages: usize) -> Option<String> {
        const COUNT: &str = "<xmpTPg:NPages>";
        let stream: Stream<'_> = self.catalogue()?.get(b"Metadata")?;
        let own = String::from_utf8(stream.decoded().ok()?.to_vec()).ok()?;
        Some(match own.split_once(COUNT) {
            Some((before, after)) => format!(
                "{before}{COUNT}{pages}{}",
                after.trim_start_matches(|digit: char| digit.is_ascii_digit())
            ),
            None => own,
        })
    }

    /// The first and the last of its top bookmarks, and how many there are.
    fn bookmarks(&self) -> Option<([ObjRef; 2], i32)> {
        let root: Dict<'_> = self.catalogue()?.get(b"Outlines")?;
        Some((
            [root.get_ref(b"First")?, root.get_ref(b"Last")?],
            root.get(b"Count")?,
        ))
    }

    /// Typst's own kinds of tag, each with the standard kind that it counts as.
    fn roles(&self) -> Option<Vec<[Vec<u8>; 2]>> {
        let roles: Dict<'_> = self
            .catalogue()?
            .get::<Dict<'_>>(b"StructTreeRoot")?
            .get(b"RoleMap")?;
        let pair = |own: &[u8]| {
            Some([
                own.to_vec(),
                roles.get::<hayro_syntax::object::Name<'_>>(own)?.to_vec(),
            ])
        };
        roles.keys().map(|own| pair(&own)).collect()
    }

    /// The piece's fonts by name, without the prefix that tells one subset from another. They are
    /// read from the page of glyphs, which has them all.
    fn fonts(&self) -> Option<BTreeMap<String, ObjRef>> {
        let resources: Dict<'_> = self.get(*self.pages()?.first()?)?.get(b"Resources")?;
        let named = |(_, font): (_, MaybeRef<Object<'_>>)| {
            let name: hayro_syntax::object::Name<'_> =
                self.get(font.as_obj_ref()?)?.get(b"BaseFont")?;
            Some((
                name.as_str().rsplit('+').next()?.to_owned(),
                font.as_obj_ref()?,
            ))
        };
        resources
            .get::<Dict<'_>>(b"Font")?
            .entries()
            .map(named)
            .collect()
    }

    /// Copies the piece's pages, bookmarks and tags, and says what it adds to the shared trees.
    /// `neighbours` are the last top bookmark before this piece and the first one after it.
    fn copy(
        &self,
        shared_fonts: &BTreeMap<String, Ref>,
        neighbours: [Option<Ref>; 2],
    ) -> Option<(Chunk, Branches)> {
        let (catalogue, mut copier) =
            (self.catalogue()?, Copier::new(self.pdf.xref(), self.offset));
        for (name, font) in self.fonts()? {
            match *shared_fonts.get(&name)? {
                shared if shared == self.moved(font) => _ = copier.include(font),
                shared => copier.replace(font, shared),
            }
        }
        copier.replace(catalogue.get_ref(b"Pages")?, PAGES);
        if let Some((ends, _)) = self.bookmarks() {
            copier.replace(catalogue.get_ref(b"Outlines")?, BOOKMARKS);
            copier.include(ends[0]);
            for ((end, key), neighbour) in ends.into_iter().zip([b"Prev", b"Next"]).zip(neighbours)
            {
                neighbour
                    .into_iter()
                    .for_each(|neighbour| copier.add_entry(end, key, neighbour));
            }
        }
        let pages = self.pages()?;
        let (&glyphs, pages) = pages.split_first()?;
        let pages = pages.iter().map(|&page| copier.include(page)).collect();

        let tag_root: Dict<'_> = catalogue.get(b"StructTreeRoot")?;
        let document = *references(tag_root.get(b"K")).first()?;
        copier.replace(document, DOCUMENT_TAG);
        let mut tags = references(self.get(document)?.get(b"K"));
        tags.retain(|&tag| self.get(tag).and_then(|tag| tag.get_ref(b"Pg")) != Some(glyphs));
        let tags = tags.into_iter().map(|tag| copier.include(tag)).collect();

        let key_of_glyphs: i32 = self.get(glyphs)?.get(b"StructParents")?;
        let entries: Vec<_> = tag_root
            .get::<Dict<'_>>(b"ParentTree")?
            .get::<Array<'_>>(b"Nums")?
            .raw_iter()
            .collect();
        let mut parents = Vec::new();
        for entry in entries.chunks(2) {
            let [MaybeRef::NotRef(Object::Number(key)), MaybeRef::Ref(tags)] = entry else {
                return None;
            };
            if key.as_i64() != i64::from(key_of_glyphs) {
                parents.push((self.offset + key.as_i64() as i32, copier.include(*tags)));
            }
        }
        Some((
            copier.copy()?,
            Branches {
                pages,
                tags,
                parents,
                named: copier.named,
            },
        ))
    }
}

/// Joins the pieces, in their order, into one PDF with the fonts of the piece `newest`, which have
/// every glyph. `None` if a piece is not as Typst writes them.
pub(super) fn join(pieces: Vec<Exported>, newest: usize) -> Option<Vec<u8>> {
    let mut pdf = Pdf::with_settings_and_capacity(
        COMPACT,
        pieces.iter().map(|piece| piece.bytes.len() / 4 * 5).sum(),
    );
    let contents: Vec<&[u8]> = pieces.iter().map(|piece| &piece.bytes[..]).collect();
    let identifier = typst::utils::hash128(&contents).to_be_bytes().to_vec();
    pdf.set_file_id((identifier.clone(), identifier));
    let (mut sources, mut numbers, mut offset) = (Vec::new(), Vec::new(), INFORMATION.get());
    for piece in pieces {
        let pdf = hayro_syntax::Pdf::new(piece.bytes).ok()?;
        let count = i32::try_from(pdf.len()).ok()?;
        sources.push(Source { pdf, offset });
        numbers.extend(piece.numbers);
        offset += count;
    }
    let ends: Vec<Option<[Ref; 2]>> = sources
        .iter()
        .map(|source| Some(source.bookmarks()?.0.map(|end| source.moved(end))))
        .collect();
    let fonts = sources[newest]
        .fonts()?
        .into_iter()
        .map(|(name, font)| (name, sources[newest].moved(font)))
        .collect();
    let roles = sources[0].roles()?;
    write_catalogue(&mut pdf, &sources[0], &numbers)?;
    let mut bookmarks = pdf.outline(BOOKMARKS);
    if let Some((first, last)) = ends
        .iter()
        .flatten()
        .next()
        .zip(ends.iter().flatten().next_back())
    {
        bookmarks.first(first[0]).last(last[1]);
        bookmarks.count(
            sources
                .iter()
                .filter_map(Source::bookmarks)
                .map(|(_, count)| count)
                .sum(),
        );
    }
    drop(bookmarks);

    let copy = |(index, source): (usize, Source)| {
        let before = ends[..index]
            .iter()
            .flatten()
            .next_back()
            .map(|ends| ends[1]);
        let after = ends[index + 1..]
            .iter()
            .flatten()
            .next()
            .map(|ends| ends[0]);
        source.copy(&fonts, [before, after])
    };
    // A piece is dropped as soon as it is copied.
    let (mut waiting, mut copied) = (sources.into_iter().enumerate().peekable(), Vec::new());
    while waiting.peek().is_some() {
        let wave: Vec<_> = waiting.by_ref().take(PIECES_AT_ONCE).collect();
        for (objects, branches) in wave.into_par_iter().map(copy).collect::<Option<Vec<_>>>()? {
            pdf.extend(&objects);
            copied.push(branches);
        }
    }
    let pages = copied.iter().flat_map(|piece| piece.pages.iter().copied());
    pdf.pages(PAGES).kids(pages).count(numbers.len() as i32);
    write_tag_root(&mut pdf, &roles, &copied, offset);
    Some(pdf.finish())
}

/// Writes the root of the tags, by which a screen reader follows the document: one `Document` tag
/// over those of all the pieces, and the trees that lead to a tag from its page or its name.
fn write_tag_root(pdf: &mut Pdf, roles: &[[Vec<u8>; 2]], copied: &[Branches], next_key: i32) {
    let mut document = pdf.indirect(DOCUMENT_TAG).dict();
    document
        .pair(Name(b"Type"), Name(b"StructElem"))
        .pair(Name(b"S"), Name(b"Document"))
        .pair(Name(b"P"), TAG_ROOT);
    document
        .insert(Name(b"K"))
        .array()
        .items(copied.iter().flat_map(|piece| piece.tags.iter().copied()));
    drop(document);

    let mut root = pdf.indirect(TAG_ROOT).dict();
    root.pair(Name(b"Type"), Name(b"StructTreeRoot"))
        .pair(Name(b"K"), DOCUMENT_TAG)
        .pair(Name(b"ParentTreeNextKey"), next_key);
    root.insert(Name(b"RoleMap")).dict().pairs(
        roles
            .iter()
            .map(|[own, standard]| (Name(own), Name(standard))),
    );
    let mut parents = root.insert(Name(b"ParentTree")).dict();
    let mut entries = parents.insert(Name(b"Nums")).array();
    for &(key, tags) in copied.iter().flat_map(|piece| &piece.parents) {
        entries.item(key).item(tags);
    }
    drop(entries);
    drop(parents);
    let mut named: Vec<_> = copied.iter().flat_map(|piece| &piece.named).collect();
    named.sort();
    let mut names = root.insert(Name(b"IDTree")).dict();
    let mut entries = names.insert(Name(b"Names")).array();
    for (name, cell) in named {
        entries.item(Str(name)).item(*cell);
    }
}

/// Writes the PDF's catalogue, from which a viewer finds all else, with each page's printed number.
/// The title, the author and the language are those of the first piece.
fn write_catalogue(pdf: &mut Pdf, first: &Source, numbers: &[Option<u64>]) -> Option<()> {
    let metadata = first.pdf.metadata();
    let mut information = pdf.document_info(INFORMATION);
    for (key, value) in [
        ("Title", &metadata.title),
        ("Author", &metadata.author),
        ("Creator", &metadata.creator),
    ] {
        if let Some(text) = value {
            information.pair(Name(key.as_bytes()), Str(text));
        }
    }
    drop(information);
    pdf.metadata(METADATA, first.description(numbers.len())?.as_bytes());

    let language: hayro_syntax::object::String<'_> = first.catalogue()?.get(b"Lang")?;
    let mut catalogue = pdf.catalog(CATALOGUE);
    catalogue
        .pages(PAGES)
        .outlines(BOOKMARKS)
        .metadata(METADATA)
        .mark_info()
        .marked(true);
    catalogue
        .pair(Name(b"StructTreeRoot"), TAG_ROOT)
        .pair(Name(b"Lang"), Str(language.as_bytes()));
    let mut labels = catalogue.insert(Name(b"PageLabels")).dict();
    let mut entries = labels.insert(Name(b"Nums")).array();
    for (index, number) in numbers.iter().enumerate() {
        let mut label = entries
            .item(index as i32)
            .push()
            .start::<pdf_writer::writers::PageLabel<'_>>();
        if let Some(number) = number {
            label.style(NumberingStyle::Arabic).offset(*number as i32);
        }
    }
    Some(())
}
