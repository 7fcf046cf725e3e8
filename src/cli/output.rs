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
use super::progress::{in_shares, one_share};
use super::sink::{Sink, Staged, Target, commit, refuse_overwriting};
use crate::render::Outlet;
use crate::render::formats::{OutputFormat, PDF, TEXT};
use crate::render::outdated::notes_on_old_templates;
use crate::worksheet::Course;
use crate::{RenderOptions, Subject};

/// The most problems that are written without a progress bar. Even text for more takes long enough
/// to want a sign of life.
const MOST_QUICK_PROBLEMS: usize = 500;

impl Output {
    /// Where to write, and in what format: each `-o`, or else standard output. A file's ending
    /// comes before `--format`. A format that is not text is refused on a terminal.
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
                "end it in .tex, .typ, .pdf, .docx, .html, .xml, .json, .jsonl or .txt, or give --format",
            )),
        };
        let targets = if self.outputs.is_empty() {
            vec![standard.clone()]
        } else {
            self.outputs.iter().map(target).collect::<Result<_, _>>()?
        };
        let shown = targets
            .iter()
            .find(|target| target.path.is_none() && !target.format.is_text);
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

    /// The course's choices for a document, overridden by the flags that were given.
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

    /// Only sheets and their keys have gained variables that a template must know.
    fn note_old_templates(&self, documents: &[(Subject<'_>, Target)]) -> Result<(), Failure> {
        let has_sheet = documents
            .iter()
            .any(|(subject, _)| !matches!(subject, Subject::Report(_)));
        if let Some(folder) = self.templates.as_deref().filter(|_| has_sheet) {
            for note in notes_on_old_templates(folder)? {
                tell("note", note);
            }
        }
        Ok(())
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
        self.note_old_templates(documents)?;
        let problems: usize = documents
            .iter()
            .map(|(subject, _)| subject.traces().len())
            .sum();
        let is_slow =
            targets.iter().any(|target| target.format == &PDF) || problems > MOST_QUICK_PROBLEMS;
        let bar = if is_slow {
            in_shares("typesetting", documents.len())
        } else {
            ProgressBar::hidden()
        };
        let make =
            |(subject, target): &(Subject<'_>, Target)| self.stage(*subject, target, options, &bar);
        // A single document does not wait for a pool of threads to start.
        let made: Vec<_> = if documents.len() == 1 {
            documents.iter().map(make).collect()
        } else {
            documents.par_iter().map(make).collect()
        };
        drop(bar);
        let (staged, notes): (Vec<Staged>, Vec<Vec<String>>) =
            made.into_iter().collect::<Result<_, _>>()?;
        for note in notes.iter().flatten().collect::<BTreeSet<_>>() {
            tell("note", note_with_flags(note));
        }
        commit(staged)
    }

    /// Writes one document beside its destination as it is made, and gives its notes.
    fn stage(
        &self,
        subject: Subject<'_>,
        target: &Target,
        options: &RenderOptions,
        bar: &ProgressBar,
    ) -> Result<(Staged, Vec<String>), Failure> {
        // No folder is made for a document that fails before its first byte.
        let mut sink = None;
        let mut write = |bytes: &[u8]| {
            if let Ok(open) = sink.get_or_insert_with(|| Sink::open(target))
                && let Err(failure) = bar.suspend(|| open.write(bytes))
            {
                sink = Some(Err(failure));
            }
        };
        let (progress, pdf_options) = (one_share(bar), self.pdf_options());
        let mut outlet = Outlet::new(&mut write, &progress, &pdf_options);
        (target.format.write)(subject, options, &mut outlet)?;
        progress(1.0);
        let notes = outlet.notes;
        Ok((sink.unwrap_or_else(|| Sink::open(target))?.close(), notes))
    }
}
