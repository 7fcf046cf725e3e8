//! The fonts and number formats of an xlsx workbook, and its texts with their fonts.

use std::borrow::Cow;
use std::collections::HashMap;

use super::archive::{Archive, Xml};
use super::shown::{Font, RichText, built_in_format};
use crate::input::error::InputError;
use crate::input::pattern::pattern;

#[derive(Clone)]
pub(super) struct Style {
    pub(super) font: Font,
    pub(super) format: String,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            font: Font::default(),
            format: built_in_format(0).to_owned(),
        }
    }
}

/// The workbook's styles, in the order by which cells name them.
pub(super) fn styles(archive: &mut Archive<'_>) -> Result<Vec<Style>, InputError> {
    let (mut fonts, mut formats, mut styles) = (Vec::new(), HashMap::new(), Vec::new());
    let mut section = String::new();
    archive.walk("xl/styles.xml", |xml| {
        match (section.as_str(), &xml) {
            (_, Xml::Open(name @ ("numFmts" | "fonts" | "cellXfs"), _)) => {
                section = (*name).to_owned()
            }
            (_, Xml::Close(name)) if *name == section => section.clear(),
            ("numFmts", Xml::Open("numFmt", tag)) => {
                formats.extend(tag.number("numFmtId").zip(tag.get("formatCode")));
            }
            ("fonts", Xml::Open("font", _)) => fonts.push(Font::default()),
            ("fonts", _) => fonts
                .last_mut()
                .into_iter()
                .for_each(|font| set_font(font, &xml)),
            ("cellXfs", Xml::Open("xf", tag)) => {
                let format = tag.number("numFmtId").unwrap_or(0);
                styles.push(Style {
                    font: tag
                        .number("fontId")
                        .and_then(|font| fonts.get(font).copied())
                        .unwrap_or_default(),
                    format: formats
                        .get(&format)
                        .map_or(built_in_format(format), String::as_str)
                        .to_owned(),
                });
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

fn set_font(font: &mut Font, xml: &Xml<'_>) {
    match xml {
        Xml::Open("strike", tag) => font.is_struck = !tag.is("val", &["0", "false"]),
        Xml::Open("vertAlign", tag) => {
            font.is_raised = tag.is("val", &["superscript"]);
            font.is_lowered = tag.is("val", &["subscript"]);
        }
        _ => {}
    }
}

/// Gathers the runs of one string.
#[derive(Default)]
pub(super) struct Runs {
    pub(super) text: RichText,
    font: Font,
    is_in_text: bool,
    /// Whether we are in a guide to pronunciation, which is not part of the cell.
    is_in_guide: bool,
}

/// Excel writes a character that XML cannot keep, such as a carriage return, as `_x000D_`.
fn unescaped(text: &str) -> Cow<'_, str> {
    pattern!("_x([0-9A-Fa-f]{4})_").replace_all(text, |found: &regex_lite::Captures<'_>| {
        let code = u32::from_str_radix(&found[1], 16).ok();
        code.and_then(char::from_u32)
            .map_or_else(|| found[0].to_owned(), String::from)
    })
}

impl Runs {
    pub(super) fn take(&mut self, xml: &Xml<'_>) {
        match xml {
            Xml::Open("r", _) => self.font = Font::default(),
            Xml::Open("t", _) | Xml::Close("t") => self.is_in_text = matches!(xml, Xml::Open(..)),
            Xml::Open("rPh", _) | Xml::Close("rPh") => {
                self.is_in_guide = matches!(xml, Xml::Open(..))
            }
            Xml::Text(text) if self.is_in_text && !self.is_in_guide => {
                self.text.push(self.font, &unescaped(text))
            }
            _ => set_font(&mut self.font, xml),
        }
    }

    /// The text, if any of it is raised, lowered or struck out.
    pub(super) fn if_rich(self) -> Option<RichText> {
        self.text
            .0
            .iter()
            .any(|(font, _)| *font != Font::default())
            .then_some(self.text)
    }
}

pub(super) fn rich_shared_strings(
    archive: &mut Archive<'_>,
) -> Result<Vec<Option<RichText>>, InputError> {
    let (mut strings, mut runs) = (Vec::new(), Runs::default());
    archive.walk("xl/sharedStrings.xml", |xml| {
        match xml {
            Xml::Close("si") => strings.push(std::mem::take(&mut runs).if_rich()),
            _ => runs.take(&xml),
        }
        Ok(())
    })?;
    Ok(strings)
}
