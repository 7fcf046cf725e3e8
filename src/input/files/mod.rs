//! Problem files and folders, as people save them.

mod cells;
mod columns;
mod delimited;
mod names;
mod table;
mod text;
mod workbook;

use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;
use walkdir::WalkDir;

pub use names::read_names;
pub(crate) use text::parse_labelled;

use super::error::Fault;
use super::{InputError, MAX_PROBLEMS, Problem, TomlText, decode, read_bytes};

/// The kinds of problem file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// One problem a line.
    Text,
    /// Cells between commas, semicolons or tabs.
    Delimited,
    /// An Excel workbook.
    Workbook,
    /// A `problems` list or `[[problem]]` tables.
    Toml,
}

impl FileKind {
    /// The kind that an extension such as `csv` stands for.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "txt" | "text" => Some(Self::Text),
            "csv" | "tsv" => Some(Self::Delimited),
            "xlsx" | "xlsm" => Some(Self::Workbook),
            "toml" => Some(Self::Toml),
            _ => None,
        }
    }

    fn of(path: &Path) -> Option<Self> {
        Self::from_extension(path.extension()?.to_str()?)
    }
}

/// Problems gathered from any number of sources, with every bad line.
///
/// ```
/// use rootsheet::{FileKind, ProblemSet};
///
/// let mut set = ProblemSet::default();
/// set.add_bytes("list.txt", FileKind::Text, b"Homework\na) x^2 - 4\nb) x^2 +\n");
/// assert_eq!(set.problems[0].label(), Some("a"));
/// assert_eq!(set.errors[0].line(), Some(3));
/// assert_eq!(set.notes.len(), 1); // the title
/// ```
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct ProblemSet {
    /// The good problems, in order.
    pub problems: Vec<Problem>,
    /// The bad lines and files.
    pub errors: Vec<InputError>,
    /// The lines that were taken as titles or headers.
    pub notes: Vec<String>,
    /// Each file that was read, with the indices of its problems.
    pub files: Vec<(PathBuf, std::ops::Range<usize>)>,
    full: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TomlProblems {
    title: Option<Spanned<String>>,
    #[serde(default)]
    problems: Vec<Spanned<String>>,
    #[serde(default)]
    problem: Vec<TomlProblem>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TomlProblem {
    polynomial: Spanned<String>,
    label: Option<String>,
}

impl ProblemSet {
    /// Adds one typed problem.
    pub fn add_text(&mut self, text: &str) {
        self.push(super::parse(text));
    }

    /// Adds a file, or a folder's problem files in natural order. A file of unknown extension is read as text.
    pub fn add_path(&mut self, path: &Path) {
        if !path.is_dir() {
            return self.add_file(path);
        }
        let name = |entry: &walkdir::DirEntry| entry.file_name().to_string_lossy().into_owned();
        let in_order = WalkDir::new(path)
            .follow_links(true)
            .sort_by(move |left, right| {
                natord::compare_ignore_case(&name(left), &name(right))
                    .then_with(|| left.file_name().cmp(right.file_name()))
            });
        let before = self.files.len();
        for entry in in_order.into_iter().filter_entry(|entry| {
            entry.depth() == 0
                || !(name(entry).starts_with(['.', '~']) || name(entry) == "__MACOSX")
        }) {
            match entry {
                Ok(entry)
                    if entry.file_type().is_file() && FileKind::of(entry.path()).is_some() =>
                {
                    self.add_file(entry.path())
                }
                Ok(_) => {}
                Err(error) => self.errors.push(
                    Fault::everywhere("unreadable")
                        .with("text", error)
                        .unplaced(),
                ),
            }
        }
        if self.files.len() == before {
            self.errors.push(
                Fault::everywhere("no-files")
                    .unplaced()
                    .in_file(&path.display().to_string()),
            );
        }
    }

    fn add_file(&mut self, path: &Path) {
        let first = self.problems.len();
        match read_bytes(path) {
            Ok(bytes) => self.add_bytes(
                &path.display().to_string(),
                FileKind::of(path).unwrap_or(FileKind::Text),
                &bytes,
            ),
            Err(error) => self.errors.push(error),
        }
        self.files
            .push((path.to_owned(), first..self.problems.len()));
    }

    /// Adds the content of a file. `name` appears in errors and notes.
    pub fn add_bytes(&mut self, name: &str, kind: FileKind, bytes: &[u8]) {
        let before = (self.problems.len(), self.errors.len());
        let read = match kind {
            FileKind::Workbook => workbook::sheets(name, bytes)
                .map(|sheets| sheets.into_iter().for_each(|sheet| sheet.read_into(self))),
            FileKind::Text => decode(bytes).map(|text| text::read(name, &text, self)),
            FileKind::Delimited => decode(bytes)
                .and_then(|text| delimited::split(name, &text))
                .map(|table| table.read_into(self)),
            FileKind::Toml => {
                decode(bytes).and_then(|text| self.add_toml(&TomlText { name, text: &text }))
            }
        };
        self.errors
            .extend(read.err().map(|error| error.in_file(name)));
        if before == (self.problems.len(), self.errors.len()) && !self.full {
            self.notes.push(format!("{name}: no problem in this file"));
        }
    }

    fn add_toml(&mut self, file: &TomlText<'_>) -> Result<(), InputError> {
        let TomlProblems {
            title,
            problems,
            problem,
        } = file.read()?;
        if let Some(title) = title {
            self.note_title(
                file.name,
                file.text[..title.span().start].matches('\n').count() + 1,
                title.get_ref(),
            );
        }
        for TomlProblem { polynomial, label } in problems
            .into_iter()
            .map(|polynomial| TomlProblem {
                polynomial,
                label: None,
            })
            .chain(problem)
        {
            self.push(file.problem(&polynomial).map(|problem| {
                Problem {
                    label: label
                        .filter(|label| !label.trim().is_empty())
                        .or(problem.label),
                    ..problem
                }
            }));
        }
        Ok(())
    }

    fn note_title(&mut self, name: &str, line: usize, text: &str) {
        let shown: String = text
            .trim()
            .chars()
            .filter(|character| !character.is_control())
            .take(80)
            .collect();
        self.notes.push(format!(
            "{name}:{line}: taken as a title or header: {shown}"
        ));
    }

    /// Refuses a batch that would pass the limit, before any of it is parsed.
    fn has_room_for(&mut self, count: usize) -> bool {
        if !self.full && self.problems.len() + count > MAX_PROBLEMS {
            self.full = true;
            self.errors
                .push(Fault::everywhere("problem-limit").unplaced());
        }
        !self.full
    }

    fn push(&mut self, problem: Result<Problem, InputError>) {
        match problem {
            Ok(problem) if self.has_room_for(1) => self.problems.push(problem),
            Ok(_) => {}
            Err(error) => self.errors.push(error),
        }
    }
}
