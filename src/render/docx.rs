//! The Word format: a zip archive of XML parts, each filled from a template.

use std::io::{Cursor, Write};

use tera::{Kwargs, State, Tera};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::fit::fit;
use super::html::escape;
use super::omml::formula;
use super::outlet::Outlet;
use super::page::Pages;
use super::pieces::{Narrated, PAGES_OF_TEXT, in_waves};
use super::syntax::Syntax;
use super::templates::{Markup, escaped};
use crate::Error;
use crate::document::{Citation, Content, RenderOptions};
use crate::narrate::Subject;

/// Each part's name in the archive, and its template. The document itself comes after them.
const PARTS: [(&str, &str); 9] = [
    ("[Content_Types].xml", "docx/content-types.xml"),
    ("_rels/.rels", "docx/package-links.xml"),
    ("docProps/core.xml", "docx/properties.xml"),
    ("word/_rels/document.xml.rels", "docx/document-links.xml"),
    ("word/footer.xml", "docx/footer.xml"),
    ("word/settings.xml", "docx/settings.xml"),
    ("word/styles.xml", "docx/styles.xml"),
    ("word/fontTable.xml", "docx/fonts.xml"),
    ("word/theme/theme1.xml", "docx/theme.xml"),
];

/// DrawingML's unit of length.
const EMU_IN_A_MILLIMETRE: f64 = 36_000.0;
const END_OF_RUN: &str = "</w:t></w:r>";

const SYNTAX: Syntax = Syntax {
    escape,
    formula,
    words: [r#"<w:r><w:t xml:space="preserve">"#, END_OF_RUN],
    strong: [
        r#"<w:r><w:rPr><w:rStyle w:val="Strong"/></w:rPr><w:t xml:space="preserve">"#,
        END_OF_RUN,
    ],
    code: [
        r#"<w:r><w:rPr><w:rStyle w:val="Command"/></w:rPr><w:t xml:space="preserve">"#,
        END_OF_RUN,
    ],
    citation: Some(citation),
};

const MARKUP: Markup = Markup {
    folder: "docx",
    extensions: &[".xml"],
    syntax: SYNTAX,
    fit,
    configure,
};

fn configure(tera: &mut Tera) {
    tera.set_escape_fn(|text, out| escaped(escape, text, out));
    tera.register_filter("emu", |millimetres: &str, _: Kwargs, _: &State<'_>| {
        (millimetres.parse().unwrap_or(0.0) * EMU_IN_A_MILLIMETRE).round() as i64
    });
}

/// Writes a citation as a Word field, which follows the caption's number through the bookmark that
/// the templates put there.
fn citation(cited: &Citation, out: &mut String) {
    let (kind, number) = (
        if cited.is_figure { "Figure" } else { "Table" },
        cited.number,
    );
    out.push_str(&format!(
        r#"<w:fldSimple w:instr=" REF _Ref{kind}{number} \h "><w:r><w:t>"#
    ));
    escape(&format!("{}\u{a0}{number}", cited.name), out);
    out.extend([END_OF_RUN, "</w:fldSimple>"]);
}

/// Writes the subject as a Word file. The first piece fills the fixed parts of the archive and
/// opens `word/document.xml`, and each later piece adds to that.
pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    let pages = Pages::new(&MARKUP, subject, options)?;
    let make = |mut narrated: Narrated<'_>| {
        // A key in one column is easier to edit, and has room for equations that cannot break.
        narrated.document.blocks.retain(|block| {
            !matches!(
                block.content,
                Content::FlowStart { .. } | Content::FlowEnd { .. }
            )
        });
        let parts = if narrated.piece.opens {
            &PARTS[..]
        } else {
            &[]
        };
        let context = pages.context(narrated)?;
        let mut filled = Vec::new();
        for (name, template) in parts {
            filled.push((Some(*name), pages.templates.fill(template, &context)?));
        }
        filled.push((
            (!parts.is_empty()).then_some("word/document.xml"),
            pages.templates.fill("docx/document.xml", &context)?,
        ));
        Ok(filled)
    };
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    in_waves(
        &pages.narrator,
        &pages.pieces(PAGES_OF_TEXT),
        outlet.progress,
        make,
        |made| {
            // A text without a name continues the part of the archive before it.
            for (name, text) in made.into_iter().flatten() {
                if let Some(name) = name {
                    archive
                        .start_file(name, SimpleFileOptions::default())
                        .map_err(cannot_pack)?;
                }
                archive.write_all(text.as_bytes()).map_err(cannot_pack)?;
            }
            Ok(())
        },
    )?;
    outlet.write(archive.finish().map_err(cannot_pack)?.into_inner());
    Ok(())
}

fn cannot_pack(error: impl std::fmt::Display) -> Error {
    Error::request(
        format!("the Word file cannot be packed: {error}"),
        "make several smaller documents",
    )
}
