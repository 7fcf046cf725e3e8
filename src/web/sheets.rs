//! The routes that make worksheets.
//!
//! The page keeps a worksheet as the keys of a sheet file. They are written out as that file and
//! read as the command line reads it, so the two cannot differ.

use serde::Deserialize;
use serde_json::json;
use toml::{Table, Value};

use super::call::{Call, Reply, unreadable};
use super::limits::Limit;
use super::refusal::{Faults, Refusal};
use super::wanted::{Hints, Wanted};
use super::{idle, reading};
use crate::input::TomlText;
use crate::resources::message::message;
use crate::trace::{Method, TaskKind};
use crate::{
    Error, FileKind, Level, RenderOptions, Section, Sheet, SolveOptions, Space, Subject, Worksheet,
};

/// The command that a key prints for making its sheet again. It names the sheet file as the page
/// saves it.
const COMMAND: [&str; 3] = ["rootsheet", "worksheet", "worksheet.toml"];

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WholeSheet {
    sheet: Table,
    key: bool,
    format: Wanted,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct FewChoices {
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

/// The route `sheet`: makes a worksheet or its key from the keys of a sheet file, or gives back the
/// file itself.
pub(super) fn from_sheet_file(call: &Call) -> Result<Reply, Refusal> {
    let request: WholeSheet = call.fields()?;
    let text = as_file(request.sheet)?;
    if request.format == Wanted::SheetFile {
        return Ok(Reply::new("application/toml", text));
    }
    Limit::SheetText.check(text.len())?;
    // These problems are counted before the file is read, since reading works each of them once.
    Limit::Problems.check(text.matches("[[section.problem]]").count())?;
    let worksheet = generate(&read(&text)?)?;
    let options = RenderOptions {
        command: [&COMMAND.map(String::from)[..], &worksheet.repeating_flags()].concat(),
        ..worksheet.sheet.heading.clone()
    };
    let hints = |options: &RenderOptions| Hints {
        idle: idle::in_worksheet(&worksheet, options),
        origins: if request.key {
            Vec::new()
        } else {
            origins(&worksheet)
        },
        notes: notes(&worksheet, &Faults::in_language(&call.language)),
    };
    request
        .format
        .make(subject(&worksheet, request.key), options, hints)
}

/// The route `worksheet`: makes a sheet or its key from a few choices. The sheet has one section
/// and no course.
pub(super) fn from_few_choices(call: &Call) -> Result<Reply, Refusal> {
    let request: FewChoices = call.fields()?;
    Limit::Title.check(request.title.len())?;
    Limit::Typed.check(request.problems.len())?;
    let problems = reading::only_good(FileKind::Text, request.problems.as_bytes())?;
    let section = Section {
        count: request.count.filter(|_| problems.is_empty()),
        problems,
        tasks: request.tasks,
        level: request.level,
        ..Section::default()
    };
    let worksheet = generate(&Sheet {
        sections: vec![section],
        versions: request.versions.unwrap_or(1),
        seed: Some(request.seed),
        space: request.space,
        solve: SolveOptions {
            method: request.method,
            ..SolveOptions::default()
        },
        ..Sheet::default()
    })?;
    let options = RenderOptions {
        language: request.lang,
        title: Some(request.title).filter(|title| !title.trim().is_empty()),
        ..RenderOptions::default()
    };
    request
        .format
        .make(subject(&worksheet, request.key), options, |_| {
            Hints::default()
        })
}

fn subject(worksheet: &Worksheet, is_key: bool) -> Subject<'_> {
    if is_key {
        Subject::Key(worksheet)
    } else {
        Subject::Sheet(worksheet)
    }
}

fn as_file(mut sheet: Table) -> Result<String, Refusal> {
    // JavaScript holds a long seed as a string.
    if let Some(seed) = sheet
        .get("seed")
        .and_then(|seed| seed.as_str()?.parse().ok())
    {
        sheet.insert("seed".into(), Value::Integer(seed));
    }
    // With no key at all the file would be empty, and the reader refuses that.
    sheet.entry("section").or_insert(vec![Table::new()].into());
    Ok(toml::to_string(&sheet).map_err(unreadable)?)
}

/// Reads the sheet file that was written from a request, and refuses one that names other files.
/// Nobody has seen this text, so its errors give no line.
fn read(text: &str) -> Result<Sheet, Refusal> {
    let errors = match Sheet::from_text(&TomlText { name: "", text }, None, None, None) {
        Ok((_, set)) if !set.files.is_empty() => {
            let hint = "put its content into the sheet";
            return Err(Error::request("a request cannot name a file", hint).into());
        }
        Ok((sheet, set)) if set.errors.is_empty() => return Ok(sheet),
        Ok((_, set)) => set.errors,
        Err(Error::Input(errors)) => errors,
        Err(other) => return Err(other.into()),
    };
    Err(Error::Input(errors.into_iter().map(|error| error.on_no_line()).collect()).into())
}

/// Draws the worksheet, after checking the numbers of problems and versions, and the size of each
/// of the teacher's own problems, against the limits.
fn generate(sheet: &Sheet) -> Result<Worksheet, Refusal> {
    let total = |count: fn(&Section) -> usize| {
        sheet
            .sections
            .iter()
            .map(count)
            .fold(0, usize::saturating_add)
    };
    Limit::Problems.check(total(Section::listed))?;
    Limit::Drawn.check(total(Section::generated))?;
    Limit::Versions.check(sheet.version_count())?;
    let questions =
        total(|section| section.len() * section.parts.iter().map(Vec::len).fold(1, usize::max));
    Limit::InAll.check(questions.saturating_mul(sheet.version_count()))?;
    for section in &sheet.sections {
        for problem in (1..=section.listed()).filter_map(|problem| section.own_at(problem)) {
            Limit::SheetDegree.check_problem(problem)?;
        }
        for degree in section.written.iter().map(|written| written.degree) {
            Limit::SheetDegree.check(degree)?;
        }
    }
    sheet.generate().map_err(|error| match error {
        Error::Request { message, .. } => Refusal::NoSheet(message),
        other => other.into(),
    })
}

/// Where the sheet file has each problem, in the order of the sheet. `line` is the text that the
/// teacher starts from in replacing a problem.
fn origins(worksheet: &Worksheet) -> Vec<serde_json::Value> {
    let mut origins = Vec::new();
    for (section, number) in worksheet.sheet.sections.iter().zip(1..) {
        origins.extend(section.printed().into_iter().map(|problem| {
            let line = section.own_at(problem).map(reading::as_line);
            json!({
                "section": number,
                "problem": problem,
                "drawn": problem > section.own_count(),
                "line": line.unwrap_or_default(),
            })
        }));
    }
    origins
}

/// What the teacher should know of the sheet, in the page's language.
fn notes(worksheet: &Worksheet, faults: &Faults) -> Vec<String> {
    let mut notes = Vec::new();
    if worksheet.repeats_problems() {
        notes.push(message!("web-repeats"));
    }
    if worksheet.sheet.duplex && worksheet.sheet.version_count() > 1 {
        notes.push(message!("web-no-duplex"));
    }
    for task in worksheet.sheet.tasks_of_their_own_degree() {
        notes.push(message!("web-own-degree", task = task.to_string()));
    }
    if worksheet.sheet.is_redrawn_by_written_problems() {
        notes.push(message!("web-redrawn"));
    }
    let mut open: Vec<String> = worksheet
        .left_open()
        .filter_map(|trace| Some(trace.number?.to_string()))
        .collect();
    open.dedup();
    if !open.is_empty() {
        notes.push(message!("web-left-open", numbers = open.join(", ")));
    }
    notes
        .into_iter()
        .filter_map(|note| faults.say(note))
        .collect()
}
