//! Where documents go. Files appear whole and together, or not at all.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::fs::File;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;
use same_file::Handle;
use tempfile::TempPath;

use super::arguments::Output;
use super::failure::{Failure, tell};
use super::hints::note_with_flags;
use crate::render::formats::{OutputFormat, PDF, TEXT};
use crate::{RenderOptions, Subject};

#[derive(Clone, PartialEq)]
pub(super) struct Target {
    /// `None` is standard output.
    pub(super) path: Option<PathBuf>,
    pub(super) format: &'static OutputFormat,
}

pub(super) fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = std::io::stdout().lock();
    out.write_all(bytes)
        .and_then(|()| out.flush())
        .map_err(|error| Failure::writing(Path::new("standard output"), error))
}

/// Shown only on a terminal, and cleared when dropped. Without a length it is a spinner.
pub(super) fn progress(message: &'static str, length: Option<usize>) -> ProgressBar {
    if !std::io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let template = if length.is_some() {
        "{spinner} {msg} {bar:30} {pos}/{len} ({elapsed})"
    } else {
        "{spinner} {msg} ({elapsed})"
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::new(length.unwrap_or(0) as u64)
        .with_style(style)
        .with_message(message)
        .with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(120));
    bar
}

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
                "end it in .tex, .pdf, .html, .json, .jsonl or .txt, or give --format",
            )),
        };
        let targets = if self.outputs.is_empty() {
            vec![standard.clone()]
        } else {
            self.outputs.iter().map(target).collect::<Result<_, _>>()?
        };
        if targets.contains(&Target {
            path: None,
            format: &PDF,
        }) && std::io::stdout().is_terminal()
        {
            return Err(Failure::usage(
                "a PDF cannot be shown in the terminal",
                "write it to a file with -o FILE.pdf",
            ));
        }
        Ok(targets)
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

/// The same file may go by many names, so files are compared, not paths.
pub(super) fn refuse_overwriting(
    targets: &[Target],
    inputs: &[PathBuf],
    templates: Option<&Path>,
) -> Result<(), Failure> {
    let paths: Vec<&PathBuf> = targets
        .iter()
        .filter_map(|target| target.path.as_ref())
        .collect();
    let mut seen = HashSet::new();
    if let Some(path) = paths.iter().find(|path| !seen.insert(**path)) {
        return Err(Failure::usage(
            format!("{} would be written twice", path.display()),
            "give each output a name of its own",
        ));
    }
    let own_templates = templates
        .into_iter()
        .flat_map(|folder| crate::built_in_templates().map(|(name, _)| folder.join(name)));
    let inputs: Vec<PathBuf> = inputs.iter().cloned().chain(own_templates).collect();
    for (path, output) in paths
        .into_iter()
        .filter(|path| path.is_file())
        .filter_map(|path| Some((path, Handle::from_path(path).ok()?)))
    {
        let open = |input: &PathBuf| {
            if input == Path::new("-") {
                Handle::stdin().ok()
            } else {
                input.is_file().then(|| Handle::from_path(input).ok())?
            }
        };
        if inputs.iter().filter_map(open).any(|input| input == output) {
            return Err(Failure::usage(
                format!(
                    "{} is an input of this run, so it is not overwritten",
                    path.display()
                ),
                "choose another name for the output",
            ));
        }
    }
    Ok(())
}

/// A file being written beside its destination, a device, or standard output.
pub(super) struct Sink {
    file: Option<(File, PathBuf)>,
    temporary: Option<TempPath>,
}

/// A finished temporary file and its destination.
pub(super) type Staged = Option<(TempPath, PathBuf)>;

impl Sink {
    pub(super) fn open(target: &Target) -> Result<Self, Failure> {
        let Some(path) = &target.path else {
            return Ok(Self {
                file: None,
                temporary: None,
            });
        };
        Self::create(path).map_err(|error| Failure::writing(path, error))
    }

    /// Writes a whole file beside its destination.
    pub(super) fn stage(target: &Target, content: &[u8]) -> Result<Staged, Failure> {
        let mut sink = Self::open(target)?;
        sink.write(content)?;
        Ok(sink.close())
    }

    fn create(path: &Path) -> std::io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing
            .as_ref()
            .is_some_and(|existing| !existing.is_file())
        {
            return Ok(Self {
                file: Some((File::options().write(true).open(path)?, path.to_owned())),
                temporary: None,
            });
        }
        // Through a symbolic link, the file that it points to is replaced.
        let destination = if existing.is_some() {
            fs::canonicalize(path)?
        } else {
            std::path::absolute(path)?
        };
        let folder = destination.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".rootsheet-")
            .make_in(folder, |name| File::create_new(name))?
            .into_parts();
        existing
            .map(|existing| file.set_permissions(existing.permissions()))
            .transpose()?;
        Ok(Self {
            file: Some((file, destination)),
            temporary: Some(temporary),
        })
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        match &mut self.file {
            Some((file, path)) => file
                .write_all(bytes)
                .map_err(|error| Failure::writing(path, error)),
            None => print(bytes),
        }
    }

    pub(super) fn close(self) -> Staged {
        self.temporary
            .zip(self.file.map(|(_, destination)| destination))
    }
}

pub(super) fn commit(staged: Vec<Staged>) -> Result<(), Failure> {
    staged
        .into_iter()
        .flatten()
        .try_for_each(|(temporary, destination)| {
            temporary
                .persist(&destination)
                .map_err(|error| Failure::writing(&destination, error.error))
        })
}
