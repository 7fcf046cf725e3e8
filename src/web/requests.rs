//! The page's choices to documents. A request has no field for a file, a template or an engine.

use std::sync::Mutex;
use std::time::Duration;

use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::guards::{Guards, Refusal};
use super::memory::on_own_threads;
use crate::document::Formula;
use crate::render::formats::{FORMATS, HTML, LATEX, OutputFormat, PDF};
use crate::trace::{Method, TaskKind};
use crate::{
    Detail, Error, FileKind, Level, PdfOptions, Problem, ProblemSet, RenderOptions, Section, Sheet,
    SolveOptions, Space, Subject,
};

const MOST_DEGREE: usize = 60;
const MOST_SHEET_DEGREE: usize = 12;
/// 60 digits.
const MOST_BITS: usize = 200;
const MOST_PROBLEMS: usize = 40;
const MOST_VERSIONS: usize = 60;
const MOST_IN_ALL: usize = 600;
const MOST_TYPED_BYTES: usize = 8000;
const MOST_TITLE_BYTES: usize = 300;
const TEX_TIME: Duration = Duration::from_secs(60);

static TYPESETTING: Mutex<()> = Mutex::new(());

/// A format that the page offers, or one of the two pieces for a thesis.
#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(try_from = "String")]
enum Wanted {
    Document(&'static OutputFormat),
    Fragment,
    Preamble,
}

impl Default for Wanted {
    fn default() -> Self {
        Self::Document(&HTML)
    }
}

impl TryFrom<String> for Wanted {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let offered = || FORMATS.iter().filter(|format| format.media_type.is_some());
        match (name.as_str(), offered().find(|format| format.name == name)) {
            (_, Some(format)) => Ok(Self::Document(format)),
            ("fragment", _) => Ok(Self::Fragment),
            ("preamble", _) => Ok(Self::Preamble),
            _ => {
                let names: String = offered()
                    .map(|format| format!("`{}`, ", format.name))
                    .collect();
                Err(format!(
                    "unknown variant `{name}`, expected one of {names}`fragment`, `preamble`"
                ))
            }
        }
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct SolveRequest {
    polynomial: String,
    method: Method,
    detail: Option<Detail>,
    lang: Option<String>,
    format: Wanted,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct SheetRequest {
    title: String,
    level: Level,
    tasks: Vec<TaskKind>,
    count: Option<usize>,
    versions: Option<usize>,
    seed: u64,
    space: Space,
    method: Method,
    problems: String,
    key: bool,
    lang: Option<String>,
    format: Wanted,
}

fn read<T: DeserializeOwned>(body: &[u8]) -> Result<T, Refusal> {
    serde_json::from_slice(body).map_err(|error| {
        Error::request(
            format!("the request cannot be read: {error}"),
            "check the choices, or open the page afresh",
        )
        .into()
    })
}

fn within(fits: bool) -> Result<(), Refusal> {
    if fits { Ok(()) } else { Err(Refusal::TooLarge) }
}

fn is_small(problem: &Problem, degree: usize, bits: usize) -> bool {
    problem.polynomial.degree() <= degree
        && problem
            .polynomial
            .cleared()
            .bits()
            .max(problem.polynomial.bits())
            <= bits
}

fn document(
    subject: Subject<'_>,
    wanted: Wanted,
    mut options: RenderOptions,
) -> Result<Response, Refusal> {
    options.fragment = wanted == Wanted::Fragment;
    let format = match wanted {
        Wanted::Document(format) => format,
        Wanted::Fragment | Wanted::Preamble => &LATEX,
    };
    let bytes = if wanted == Wanted::Preamble {
        crate::preamble(None)?.into_bytes()
    } else {
        let pdf_options = PdfOptions {
            time_limit: TEX_TIME,
            ..PdfOptions::default()
        };
        // Typesetting takes the most memory, and uses every core, so requests take turns at it.
        let _turn = (format == &PDF).then(|| TYPESETTING.lock());
        let make = || format.bytes(subject, &options, &pdf_options);
        if format == &PDF || subject.traces().len() > MOST_PROBLEMS {
            on_own_threads(make)?
        } else {
            make()?
        }
    };
    let media_type = format.media_type.unwrap_or_default();
    Ok(([(CONTENT_TYPE, media_type)], bytes).into_response())
}

pub(super) fn solve(body: &[u8], guards: &Guards) -> Result<Response, Refusal> {
    let request: SolveRequest = read(body)?;
    within(request.polynomial.len() <= MOST_TYPED_BYTES)?;
    let problem = crate::parse(&request.polynomial)?;
    within(is_small(&problem, MOST_DEGREE, MOST_BITS))?;
    let is_heavy =
        request.format == Wanted::Document(&PDF) || !is_small(&problem, MOST_SHEET_DEGREE, 32);
    let _held = is_heavy.then(|| guards.enter_heavy()).transpose()?;
    let trace = crate::solve(
        &problem,
        &SolveOptions {
            method: request.method,
            ..SolveOptions::default()
        },
    );
    document(
        Subject::Report(&[trace]),
        request.format,
        RenderOptions {
            language: request.lang,
            detail: request.detail,
            ..RenderOptions::default()
        },
    )
}

fn own_problems(kind: FileKind, bytes: &[u8]) -> Result<Vec<Problem>, Refusal> {
    let mut set = ProblemSet::default();
    set.add_bytes("", kind, bytes);
    if !set.errors.is_empty() {
        return Err(Error::Input(set.errors).into());
    }
    within(
        set.problems.len() <= MOST_PROBLEMS
            && set
                .problems
                .iter()
                .all(|problem| is_small(problem, MOST_SHEET_DEGREE, MOST_BITS)),
    )?;
    Ok(set.problems)
}

pub(super) fn worksheet(body: &[u8], guards: &Guards) -> Result<Response, Refusal> {
    let request: SheetRequest = read(body)?;
    within(
        request.title.len() <= MOST_TITLE_BYTES
            && request.problems.len() <= MOST_TYPED_BYTES
            && request.problems.lines().count() <= 3 * MOST_PROBLEMS,
    )?;
    let _held = guards.enter_heavy()?;
    let problems = own_problems(FileKind::Text, request.problems.as_bytes())?;
    let section = Section {
        count: request.count.filter(|_| problems.is_empty()),
        problems,
        tasks: request.tasks,
        level: request.level,
        ..Section::default()
    };
    let (count, versions) = (section.len(), request.versions.unwrap_or(1));
    within(count <= MOST_PROBLEMS && versions <= MOST_VERSIONS && count * versions <= MOST_IN_ALL)?;
    let solve = SolveOptions {
        method: request.method,
        ..SolveOptions::default()
    };
    let worksheet = Sheet {
        sections: vec![section],
        versions,
        seed: Some(request.seed),
        space: request.space,
        solve,
        ..Sheet::default()
    }
    .generate()
    .map_err(|error| match error {
        Error::Request { message, .. } => Refusal::NoSheet(message),
        other => other.into(),
    })?;
    let options = RenderOptions {
        language: request.lang,
        title: Some(request.title).filter(|title| !title.trim().is_empty()),
        ..RenderOptions::default()
    };
    document(
        if request.key {
            Subject::Key(&worksheet)
        } else {
            Subject::Sheet(&worksheet)
        },
        request.format,
        options,
    )
}

/// An uploaded file as lines of text, which the page's address can hold.
pub(super) fn problems(extension: &str, body: &[u8], guards: &Guards) -> Result<Response, Refusal> {
    let _held = guards.enter_heavy()?;
    let line = |problem: &Problem| {
        let label = problem
            .label
            .as_ref()
            .map(|label| label.replace(['#', '\n'], " ") + ": ")
            .unwrap_or_default();
        let mut formula = crate::render::plain_text(
            &Formula::polynomial(&problem.polynomial, problem.variable).into(),
        );
        formula.extend(
            problem
                .relation
                .map(|relation| format!(" {} 0", relation.symbol())),
        );
        if problem.divisor.is_some() {
            formula = problem.to_string();
        }
        // A label that would not read back as one is left out.
        let reads_back = crate::input::parse_labelled(&format!("{label}{formula}"))
            .is_ok_and(|read| read.polynomial == problem.polynomial);
        format!("{}{formula}\n", if reads_back { &label } else { "" })
    };
    let read = own_problems(
        FileKind::from_extension(extension).unwrap_or(FileKind::Text),
        body,
    )?;
    Ok(read.iter().map(line).collect::<String>().into_response())
}
