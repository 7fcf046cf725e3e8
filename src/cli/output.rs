//! From the flags about output to documents in their places.

use std::collections::BTreeSet;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::arguments::Output;
use super::failure::{Failure, tell};
use super::hints::note_with_flags;
use super::idle::Run;
use super::progress::progress;
use super::sink::{Sink, Target, commit, refuse_overwriting};
use crate::render::formats::{OutputFormat, PDF, TEXT, Writer};
use crate::worksheet::Course;
use crate::{RenderOptions, Subject};

impl Output {
    pub(super) fn targets(&self) -> Result<Vec<Target>, Failure> {
        let standard = Target {
            path: None,
            format: self.format.unwrap_or(&TEXT),
        };
        let target = |path: &PathBuf| match OutputFormat::of_file(path).or(self.format) {
            _ if path == Path::new("-") => Ok(standard.clone()),
            Some(format) => Ok(Target {
                path: Some(path.clone()),
                format,
            }),
            None => Err(Failure::usage(
                format!("the name {} does not tell a format", path.display()),
                "end it in .tex, .pdf, .docx, .html, .json, .jsonl or .txt, or give --format",
            )),
        };
        let targets = if self.outputs.is_empty() {
            vec![standard.clone()]
        } else {
            self.outputs.iter().map(target).collect::<Result<_, _>>()?
        };
        let shown = targets.iter().find(|target| {
            target.path.is_none() && matches!(target.format.writer, Writer::Bytes(_))
        });
        if let Some(target) = shown.filter(|_| std::io::stdout().is_terminal()) {
            let name = target.format.name;
            return Err(Failure::usage(
                format!("a {} cannot be shown in the terminal", name.to_uppercase()),
                &format!("write it to a file with -o FILE.{name}"),
            ));
        }
        Ok(targets)
    }

    pub(super) fn course(&self) -> Result<Option<Course>, Failure> {
        let load = |name: &str| Course::load(name, self.templates.as_deref());
        Ok(self.course.as_deref().map(load).transpose()?)
    }

    /// The flags that were given, over the course's choices.
    pub(super) fn over_course(&self, course: Option<&Course>) -> RenderOptions {
        self.over(course.map(Course::render_options).unwrap_or_default())
    }

    pub(super) fn note_idle_flags(
        &self,
        documents: &[(Subject<'_>, Target)],
        options: &RenderOptions,
    ) {
        let mut flags: Vec<String> = self
            .given
            .iter()
            .filter_map(|given| given.flag.clone())
            .collect();
        flags.dedup();
        let run = Run {
            given: &flags,
            options,
            engine: self.pdf_options().engine,
            format_name: self.format.map(|format| format.name),
        };
        run.note_idle_flags(documents);
    }

    /// Writes each subject to its target.
    pub(super) fn write_all(
        &self,
        documents: &[(Subject<'_>, Target)],
        options: &RenderOptions,
        inputs: &[PathBuf],
    ) -> Result<(), Failure> {
        let targets: Vec<Target> = documents.iter().map(|(_, target)| target.clone()).collect();
        refuse_overwriting(&targets, inputs, self.templates.as_deref())?;
        self.note_idle_flags(documents, options);
        let is_slow = targets.iter().any(|target| target.format == &PDF) || documents.len() > 8;
        let bar = if is_slow {
            progress("typesetting", Some(documents.len()))
        } else {
            ProgressBar::hidden()
        };
        let make = |(subject, target): &(Subject<'_>, Target)| {
            let written = target.format.write(*subject, options, &self.pdf_options());
            bar.inc(1);
            written
        };
        // A single document does not wait for a pool of threads to start.
        let made: Vec<_> = if documents.len() == 1 {
            documents.iter().map(make).collect()
        } else {
            documents.par_iter().map(make).collect()
        };
        drop(bar);
        let made = made.into_iter().collect::<Result<Vec<_>, _>>()?;
        let notes: BTreeSet<&String> = made.iter().flat_map(|written| &written.notes).collect();
        for note in notes {
            tell("note", note_with_flags(note));
        }
        let mut staged = Vec::new();
        for (target, written) in targets.iter().zip(&made) {
            staged.push(Sink::stage(target, &written.content)?);
        }
        commit(staged)
    }
}
