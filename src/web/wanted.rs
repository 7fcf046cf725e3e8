//! The forms in which a request can ask for its document.

use std::time::Duration;

use serde::Deserialize;
use serde_json::json;

use super::call::Reply;
use super::refusal::Refusal;
use crate::render::formats::{FORMATS, HTML, LATEX, OutputFormat};
use crate::{Error, Format, PdfOptions, RenderOptions, Subject};

const TEX_TIME: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(try_from = "String")]
pub(super) enum Wanted {
    Document(&'static OutputFormat),
    /// LaTeX to put into a longer document, such as a thesis. `Preamble` is the lines that it needs
    /// there.
    Fragment,
    Preamble,
    /// The HTML, with what the page needs to know about it.
    Preview,
    SheetFile,
}

impl Default for Wanted {
    fn default() -> Self {
        Self::Document(&HTML)
    }
}

impl TryFrom<String> for Wanted {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let offered = FORMATS.iter().filter(|format| format.media_type.is_some());
        let all: Vec<(&str, Self)> = offered
            .map(|format| (format.name, Self::Document(format)))
            .chain([
                ("fragment", Self::Fragment),
                ("preamble", Self::Preamble),
                ("preview", Self::Preview),
                ("toml", Self::SheetFile),
            ])
            .collect();
        let found = all.iter().find(|(known, _)| *known == name);
        found.map(|&(_, wanted)| wanted).ok_or_else(|| {
            let names: Vec<String> = all.iter().map(|(known, _)| format!("`{known}`")).collect();
            format!(
                "unknown variant `{name}`, expected one of {}",
                names.join(", ")
            )
        })
    }
}

/// What a preview tells besides its HTML.
#[derive(Default)]
pub(super) struct Hints {
    /// The names of the controls that would do nothing.
    pub(super) idle: Vec<String>,
    /// For each problem of a sheet, where its sheet file has it.
    pub(super) origins: Vec<serde_json::Value>,
    pub(super) notes: Vec<String>,
}

impl Wanted {
    /// Makes the reply in this form: the document itself, the preamble, or a preview, for which
    /// alone `hints` is called. A sheet file is refused, as only the route `sheet` has one.
    pub(super) fn make(
        self,
        subject: Subject<'_>,
        mut options: RenderOptions,
        hints: impl FnOnce(&RenderOptions) -> Hints,
    ) -> Result<Reply, Refusal> {
        options.fragment = self == Self::Fragment;
        let format = match self {
            Self::Document(format) => format,
            Self::Fragment => &LATEX,
            Self::Preamble => return Ok(reply(&LATEX, crate::preamble(None)?.into_bytes())),
            Self::Preview => {
                let html = crate::render(subject, Format::Html, &options)?;
                let Hints {
                    idle,
                    origins,
                    notes,
                } = hints(&options);
                let preview =
                    json!({"html": html, "idle": idle, "origins": origins, "notes": notes});
                return Ok(Reply::json(&preview));
            }
            Self::SheetFile => {
                let error = Error::request("this route has no sheet file", "ask the route `sheet`");
                return Err(error.into());
            }
        };
        let pdf_options = PdfOptions {
            time_limit: TEX_TIME,
            ..PdfOptions::default()
        };
        let (content, notes) = format.bytes_and_notes(subject, &options, &pdf_options)?;
        Ok(reply(format, content).with_notes(&notes))
    }
}

fn reply(format: &OutputFormat, content: Vec<u8>) -> Reply {
    Reply::new(format.media_type.unwrap_or_default(), content)
}
