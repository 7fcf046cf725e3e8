//! Runs TeX in a temporary folder, with no shell escape and a time limit.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use super::{Engine, Pdf, log};
use crate::Error;
use crate::resources::remedy::Remedy;
use crate::resources::temporary::{listed, run_until};

const MOST_RUNS: usize = 4;
/// What a long document makes TeX say at each of its pieces, so that its progress can be followed.
const NEXT_PIECE: &str = "rootsheet: a further piece";

pub(crate) struct TexFailure {
    pub(crate) error: Error,
    /// The first line of the complaint, if TeX lacks a package, a font or its format.
    pub(crate) lacking: Option<String>,
}

impl From<std::io::Error> for TexFailure {
    fn from(error: std::io::Error) -> Self {
        Self {
            error: Error::engine(format!("cannot run TeX: {error}"), Remedy::TemporaryFolder),
            lacking: None,
        }
    }
}

/// The engine's program, if it is on the path.
pub(crate) fn installed(engine: Engine) -> Option<PathBuf> {
    which::which(engine.to_string()).ok()
}

/// Makes a PDF by running TeX on the source until its pages settle, at most `MOST_RUNS` times.
/// `inputs` is a folder where TeX also looks for images and packages.
pub(crate) fn run_tex(
    engine: Engine,
    program: &Path,
    source: &str,
    inputs: Option<&Path>,
    time_limit: Duration,
    progress: &dyn Fn(f64),
) -> Result<Pdf, TexFailure> {
    let name = engine.to_string();
    // A limit of centuries would overflow the clock.
    let deadline = Instant::now() + time_limit.min(Duration::from_secs(u32::MAX.into()));
    let (_listed, folder) = listed(tempfile::tempdir)?;
    let file = |extension: &str| folder.path().join("document").with_extension(extension);
    fs::write(file("tex"), source)?;
    let search_path = inputs
        .map(|inputs| search_path(inputs, folder.path()))
        .transpose()?;
    // A table of contents takes a run to write, and another to move the pages after it.
    let drafts = if source.contains(r"\tableofcontents") {
        2
    } else {
        0
    };
    let pieces = source.matches(NEXT_PIECE).count() + 1;
    let mut contents = Vec::new();
    for run in 0..MOST_RUNS {
        let mut command = command(engine, program, run < drafts);
        command
            .current_dir(folder.path())
            .stdout(fs::File::create(file("said"))?);
        command.envs(search_path.iter().map(|path| ("TEXINPUTS", path)));
        let tell = || {
            let said = if pieces > 1 {
                fs::read(file("said")).unwrap_or_default()
            } else {
                Vec::new()
            };
            let share =
                String::from_utf8_lossy(&said).matches(NEXT_PIECE).count() as f64 / pieces as f64;
            progress(((run as f64 + share) / (drafts + 1) as f64).min(0.99));
        };
        let Some(status) = run_until(&mut command, deadline, tell)? else {
            let message = format!("{name} did not finish within {} s", time_limit.as_secs());
            return Err(TexFailure {
                error: Error::engine(message, Remedy::MoreTime),
                lacking: None,
            });
        };
        let log = String::from_utf8_lossy(&fs::read(file("log")).unwrap_or_default()).into_owned();
        if !status.success() || run >= drafts && !file("pdf").exists() {
            return Err(failure(&name, &log));
        }
        // LaTeX does not ask for another run when only the table of contents has changed.
        let new_contents = fs::read(file("toc")).unwrap_or_default();
        if run >= drafts && !log::asks_for_rerun(&log) && new_contents == contents {
            break;
        }
        contents = new_contents;
    }
    Ok(Pdf {
        bytes: fs::read(file("pdf"))?,
        engine,
        notes: Vec::new(),
    })
}

/// The command for one run of TeX. A draft run makes no PDF, and our plots then only keep their
/// room and are not drawn.
fn command(engine: Engine, program: &Path, is_draft: bool) -> Command {
    let mut command = Command::new(program);
    command.args([
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "-jobname=document",
    ]);
    if is_draft {
        command.arg(if engine == Engine::Xelatex {
            "-no-pdf"
        } else {
            "-draftmode"
        });
        command.arg(r"\def\rootsheetDraft{}\input{document.tex}");
    } else {
        command.arg("document.tex");
    }
    command
        .env("max_print_line", "10000")
        .stdin(Stdio::null())
        .stderr(Stdio::null());
    command
}

/// The value of TEXINPUTS: the working folder, `inputs`, and then what the variable held before. If
/// it held nothing, the empty last entry stands for TeX's own folders.
fn search_path(inputs: &Path, workplace: &Path) -> std::io::Result<OsString> {
    let others = std::env::var_os("TEXINPUTS").unwrap_or_default();
    let folders = [PathBuf::from("."), reachable(inputs, workplace)?]
        .into_iter()
        .chain(std::env::split_paths(&others));
    std::env::join_paths(folders).map_err(std::io::Error::other)
}

/// A name for the folder that TEXINPUTS can hold: that of a link to it. The folder's own name may
/// have commas, colons, semicolons, braces or dollar signs, which all have a meaning there.
#[cfg(unix)]
fn reachable(inputs: &Path, workplace: &Path) -> std::io::Result<PathBuf> {
    let link = PathBuf::from("./inputs");
    std::os::unix::fs::symlink(std::path::absolute(inputs)?, workplace.join(&link))?;
    Ok(link)
}

/// The folder's full path. No link is made, as Windows lets only some users make one.
#[cfg(not(unix))]
fn reachable(inputs: &Path, _workplace: &Path) -> std::io::Result<PathBuf> {
    std::path::absolute(inputs)
}

fn failure(name: &str, log: &str) -> TexFailure {
    let first = log::first_error(log);
    let is_lacking = log.is_empty() || first.as_deref().is_some_and(log::is_missing_file);
    let first = first.unwrap_or_else(|| "it stopped without a PDF or an error in its log".into());
    let hint = if is_lacking {
        Remedy::TexPackage
    } else {
        Remedy::SeeTexSource
    };
    TexFailure {
        lacking: first
            .lines()
            .next()
            .filter(|_| is_lacking)
            .map(str::to_owned),
        error: Error::engine(format!("{name} failed: {first}"), hint),
    }
}
