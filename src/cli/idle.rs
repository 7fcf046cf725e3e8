//! Notes on the flags that have no effect on a run.

use super::failure::tell;
use super::sink::Target;
use crate::render::formats::PDF;
use crate::render::idle::{SHEET, idle_reason, is_among};
use crate::{Engine, RenderOptions, Style, Subject};

const HEADING: &str = "author institution date paper cover";

/// The long names of the flags on the command line, and what some of them say.
pub(super) struct Run<'a> {
    pub(super) given: &'a [String],
    pub(super) options: &'a RenderOptions,
    pub(super) engine: Engine,
    pub(super) format_name: Option<&'a str>,
}

impl Run<'_> {
    /// Prints a note for each flag that is idle, which means that it changes none of the documents.
    pub(super) fn note_idle_flags(&self, documents: &[(Subject<'_>, Target)]) {
        for flag in self.given {
            let reasons: Option<Vec<String>> = documents
                .iter()
                .map(|(subject, target)| {
                    self.by_format(flag, target)
                        .or_else(|| self.by_other_flags(flag, target).map(str::to_owned))
                        .or_else(|| {
                            idle_reason(flag, *subject, self.options, target.format)
                                .map(str::to_owned)
                        })
                })
                .collect();
            if let Some(reason) = reasons.and_then(|mut reasons| reasons.pop()) {
                tell("note", format!("--{flag} has no effect {reason}"));
            }
        }
    }

    fn by_format(&self, flag: &str, target: &Target) -> Option<String> {
        const PAGE: &str = "slides plots no-plots fragment heading-level label-prefix style source";
        let ignored: &[&str] = match target.format.name {
            "json" => &[
                HEADING,
                SHEET,
                PAGE,
                "lang detail title layout templates key name",
            ],
            "moodle" => &[HEADING, PAGE, "space lines columns tables duplex key"],
            "text" => &[PAGE, "paper cover space lines columns duplex"],
            "typst" => &["label-prefix heading-level"],
            "html" | "docx" => &["label-prefix slides"],
            "pdf" => &["label-prefix"],
            _ => &[],
        };
        let is_ignored = ignored.iter().any(|names| is_among(flag, names))
            || target.format != &PDF && is_among(flag, "engine time-limit");
        is_ignored.then(|| format!("on the format {}", target.format.name))
    }

    fn by_other_flags(&self, flag: &str, target: &Target) -> Option<&'static str> {
        let is_fragment =
            self.options.fragment && matches!(target.format.name, "latex" | "html" | "docx");
        match flag {
            "time-limit" if self.engine == Engine::Builtin => Some("on the built-in engine"),
            "heading-level" if !self.options.fragment => Some("without --fragment"),
            "source" if self.options.style != Style::Abnt => Some("without --style abnt"),
            "key" if target.path.is_some() => Some("with -o, which writes the sheet and its key"),
            "format" if self.format_name != Some(target.format.name) => {
                Some("on a file whose name tells its format")
            }
            _ if is_fragment && is_among(flag, HEADING) => Some("on a fragment"),
            _ => None,
        }
    }
}
