//! The Word format: a zip archive of XML parts, each filled from a template.

use std::io::{Cursor, Write};

use tera::{Kwargs, State, Tera};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::html::escape;
use super::omml::formula;
use super::page::page;
use super::syntax::Syntax;
use super::templates::{Markup, Templates, escaped};
use super::written::Written;
use crate::Error;
use crate::document::{Citation, Content, RenderOptions};
use crate::narrate::Subject;
use crate::pdf::PdfOptions;

/// Each part's name in the archive, and its template.
const PARTS: [(&str, &str); 10] = [
    ("[Content_Types].xml", "docx/content-types.xml"),
    ("_rels/.rels", "docx/package-links.xml"),
    ("docProps/core.xml", "docx/properties.xml"),
    ("word/_rels/document.xml.rels", "docx/document-links.xml"),
    ("word/document.xml", "docx/document.xml"),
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
    configure,
};

fn configure(tera: &mut Tera) {
    tera.set_escape_fn(|text, out| escaped(escape, text, out));
    tera.register_filter("emu", |millimetres: &str, _: Kwargs, _: &State<'_>| {
        (millimetres.parse().unwrap_or(0.0) * EMU_IN_A_MILLIMETRE).round() as i64
    });
}

/// A field that follows the caption's number, by the bookmark that the templates put there.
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

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    _: &PdfOptions,
) -> Result<Written<Vec<u8>>, Error> {
    let mut document = subject.narrate(options, &*options.catalogue()?)?;
    // A key in one column is easier to edit, and has room for equations that cannot break.
    document.blocks.retain(|block| {
        !matches!(
            block.content,
            Content::FlowStart { .. } | Content::FlowEnd { .. }
        )
    });
    let context = page(&MARKUP, document, subject, options)?;
    let templates = Templates::load(&MARKUP, options.templates.as_deref())?;
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, template) in PARTS {
        let part = templates.fill(template, &context)?;
        archive
            .start_file(name, SimpleFileOptions::default())
            .map_err(cannot_pack)?;
        archive.write_all(part.as_bytes()).map_err(cannot_pack)?;
    }
    Ok(Written {
        content: archive.finish().map_err(cannot_pack)?.into_inner(),
        notes: Vec::new(),
    })
}

fn cannot_pack(error: impl std::fmt::Display) -> Error {
    Error::request(
        format!("the Word file cannot be packed: {error}"),
        "make several smaller documents",
    )
}
