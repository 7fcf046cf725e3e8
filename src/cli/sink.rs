//! Writes files so that they appear whole and together, or not at all, and never over an input.

use std::collections::HashSet;
use std::fs;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use super::failure::Failure;
use crate::render::formats::OutputFormat;
use crate::resources::temporary::{Listed, listed, uninterrupted};

#[derive(Clone, PartialEq)]
pub(super) struct Target {
    /// The file to write, or `None` for standard output.
    pub(super) path: Option<PathBuf>,
    pub(super) format: &'static OutputFormat,
}

pub(super) fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = std::io::stdout().lock();
    out.write_all(bytes)
        .and_then(|()| out.flush())
        .map_err(|error| Failure::writing(Path::new("standard output"), error))
}

/// Refuses an output that is named twice, or that is one of the run's inputs or templates. The same
/// file may go by many names, so an output and an input are compared as files, not as paths.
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
    for path in &paths {
        if !seen.insert(path) {
            return Err(Failure::usage(
                format!("{} would be written twice", path.display()),
                "give each output a name of its own",
            ));
        }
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
    temporary: Option<(TempPath, Listed)>,
}

/// A finished temporary file and its destination.
pub(super) type Staged = Option<((TempPath, Listed), PathBuf)>;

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

    /// Opens a temporary file beside `path`, with the permissions of any file that it will replace,
    /// and makes the folder if need be. A device or a pipe cannot be replaced, so it is opened
    /// itself.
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
        let (listed, made) = listed(|| {
            tempfile::Builder::new()
                .prefix(".rootsheet-")
                .make_in(folder, |name| File::create_new(name))
        })?;
        let (file, temporary) = made.into_parts();
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        Ok(Self {
            file: Some((file, destination)),
            temporary: Some((temporary, listed)),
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

/// Moves the finished files to their destinations. An interrupt waits until all are moved, so that
/// a sheet and its key appear together.
pub(super) fn commit(staged: Vec<Staged>) -> Result<(), Failure> {
    let (files, _listed): (Vec<_>, Vec<Listed>) = staged
        .into_iter()
        .flatten()
        .map(|((temporary, listed), destination)| ((temporary, destination), listed))
        .unzip();
    let persist = |(temporary, destination): (TempPath, PathBuf)| {
        temporary
            .persist(&destination)
            .map_err(|error| Failure::writing(&destination, error.error))
    };
    uninterrupted(|| files.into_iter().try_for_each(persist))
}
