//! The page's choices to documents. A request has no field for a file, a template or an engine.

use std::time::Duration;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::call::{Call, Reply};
use super::refusal::Refusal;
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

/// What a request may cost.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Weight {
    Light,
    Heavy,
    Typesetting,
}

pub(super) fn weight(call: &Call) -> Weight {
    let fields: serde_json::Value = serde_json::from_slice(&call.body).unwrap_or_default();
    let is_small_equation = || {
        let typed = fields["polynomial"].as_str().unwrap_or_default();
        // A refusal is light too.
        typed.len() > MOST_TYPED_BYTES
            || crate::parse(typed).map_or(true, |problem| is_small(&problem, MOST_SHEET_DEGREE, 32))
    };
    if fields["format"] == PDF.name {
        Weight::Typesetting
    } else if call.route == "solve" && is_small_equation() {
        Weight::Light
    } else {
        Weight::Heavy
    }
}

pub(super) fn answer(call: &Call) -> Reply {
    let outcome = match call.route.strip_prefix("problems/") {
        Some(extension) => problems(extension, &call.body),
        None if call.route == "solve" => solve(&call.body),
        None => worksheet(&call.body),
    };
    outcome.unwrap_or_else(|refusal| refusal.in_language(&call.language))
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
) -> Result<Reply, Refusal> {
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
        format.bytes(subject, &options, &pdf_options)?
    };
    let media_type = format.media_type.unwrap_or_default();
    Ok(Reply::new(media_type, bytes))
}

fn solve(body: &[u8]) -> Result<Reply, Refusal> {
    let request: SolveRequest = read(body)?;
    within(request.polynomial.len() <= MOST_TYPED_BYTES)?;
    let problem = crate::parse(&request.polynomial)?;
    within(is_small(&problem, MOST_DEGREE, MOST_BITS))?;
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

fn worksheet(body: &[u8]) -> Result<Reply, Refusal> {
    let request: SheetRequest = read(body)?;
    within(
        request.title.len() <= MOST_TITLE_BYTES
            && request.problems.len() <= MOST_TYPED_BYTES
            && request.problems.lines().count() <= 3 * MOST_PROBLEMS,
    )?;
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
fn problems(extension: &str, body: &[u8]) -> Result<Reply, Refusal> {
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
    let lines: String = read.iter().map(line).collect();
    Ok(Reply::new("text/plain; charset=utf-8", lines))
}
