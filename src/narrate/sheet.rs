//! The students' sheet.

use super::exercise::task_of;
use super::parallel::each_in_order;
use super::title::sheet_title;
use super::unknown::with_unknown;
use super::writer::{Writer, text};
use super::{exercise, task_table};
use crate::Error;
use crate::algebra::Rational;
use crate::document::{
    Block, BlockKind, Content, Document, DocumentKind, RenderOptions, Space, Text,
};
use crate::resources::catalogue::Catalogue;
use crate::trace::Trace;
use crate::worksheet::tasks::Room;
use crate::worksheet::{Section, Sheet, Worksheet};

/// With its question and an empty table, this much still fits a page.
const MOST_LINES: usize = 18;
const LINES_IN_HALF_A_PAGE: usize = 12;
const MOST_DEGREE_IN_HALF_A_PAGE: usize = 4;
/// The size of an empty table to fill in.
const MOST_EMPTY_ROWS: usize = 8;
const MOST_EMPTY_DEGREE: usize = 9;

pub(super) fn version_name(
    writer: &Writer<'_>,
    worksheet: &Worksheet,
    index: usize,
) -> Option<Text> {
    (worksheet.sheet.version_count() > 1).then(|| text!(writer, "version", version = index + 1))
}

pub(super) fn student(worksheet: &Worksheet, index: usize) -> Option<Text> {
    worksheet
        .sheet
        .names
        .get(index)
        .map(|name| Text::words(name))
}

pub(crate) fn students_sheet(
    worksheet: &Worksheet,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Document, Error> {
    let versions: Vec<&[Trace]> = worksheet.versions().collect();
    // The room comes from the first version, so that it is alike in all and hints at no answer.
    let rooms: Vec<Room> = versions[0]
        .iter()
        .map(|trace| task_of(trace).room)
        .collect();
    let blocks = each_in_order(&versions, |(index, traces)| {
        let mut writer = Writer::for_worksheet(catalogue, options, BlockKind::Sheet);
        let sheet = &worksheet.sheet;
        start_version(&mut writer, worksheet, index);
        let mut problems = traces.iter().zip(&rooms);
        for section in sheet.sections.iter().filter(|section| section.len() > 0) {
            let own_problems = problems.by_ref().take(section.len());
            write_section(&mut writer, sheet, section, own_problems);
        }
        let mut blocks = writer.finish()?;
        blocks.push(frame(Content::SheetEnd {
            duplex: sheet.duplex,
        }));
        Ok(blocks)
    })?;
    let title = sheet_title(options, catalogue)?;
    Ok(Document::new(DocumentKind::Sheet, title, blocks))
}

fn frame(content: Content) -> Block {
    Block {
        kind: BlockKind::Sheet,
        content,
    }
}

fn start_version(writer: &mut Writer<'_>, worksheet: &Worksheet, index: usize) {
    let total = worksheet.sheet.total_points();
    writer.push(Content::SheetStart {
        version: version_name(writer, worksheet, index),
        student: student(worksheet, index),
        total: (total > 0).then(|| {
            text!(
                writer,
                "points-total",
                points = writer.point(&total),
                one = writer.is_singular(&total)
            )
        }),
    });
    writer.sentence(match &worksheet.sheet.instructions {
        Some(own) => Text::words(own),
        None => text!(writer, "sheet-instructions"),
    });
}

fn write_section<'a>(
    writer: &mut Writer<'_>,
    sheet: &Sheet,
    section: &Section,
    problems: impl Iterator<Item = (&'a Trace, &'a Room)>,
) {
    writer.end_paragraph();
    writer.kind = BlockKind::Section;
    if let Some(title) = &section.title {
        writer.heading(1, Text::words(title));
    }
    if let Some(instructions) = &section.instructions {
        writer.sentence(Text::words(instructions));
    }
    writer.kind = BlockKind::Problem;
    let in_columns = sheet.space == Space::None;
    if in_columns {
        writer.blocks.push(frame(Content::ColumnsStart));
    }
    for (trace, room) in problems {
        let points = section.points.as_ref().map(|worth| points(writer, worth));
        writer.push(Content::ProblemStart {
            number: trace.number.unwrap_or(0),
            points,
        });
        with_unknown(writer, trace, |writer, trace| {
            name_problem(writer, trace);
            exercise::ask(writer, trace, &task_of(trace));
            leave_room(writer, sheet, *room, trace);
        });
        writer.push(Content::ProblemEnd);
    }
    if in_columns {
        writer.blocks.push(frame(Content::ColumnsEnd));
    }
}

pub(super) fn points(writer: &Writer<'_>, worth: &Rational) -> Text {
    text!(
        writer,
        "points",
        points = writer.point(worth),
        one = writer.is_singular(worth)
    )
}

fn leave_room(writer: &mut Writer<'_>, sheet: &Sheet, room: Room, trace: &Trace) {
    let degree = trace.coefficients.degree();
    let lines = if sheet.tables && room.rows > 0 && degree <= MOST_EMPTY_DEGREE {
        task_table::empty(writer, trace, room.rows.min(MOST_EMPTY_ROWS));
        room.lines.min(MOST_LINES - MOST_EMPTY_ROWS)
    } else if degree <= MOST_DEGREE_IN_HALF_A_PAGE {
        (room.rows + room.lines).min(LINES_IN_HALF_A_PAGE)
    } else {
        (room.rows + room.lines).min(MOST_LINES)
    };
    if sheet.space != Space::None {
        writer.push(Content::AnswerSpace {
            style: sheet.space,
            lines,
        });
    }
}

/// A label that only counts, such as `3` or `c`, would compete with the sheet's own numbers.
pub(super) fn name_problem(writer: &mut Writer<'_>, trace: &Trace) {
    if let Some(label) = &trace.label
        && label.matches(char::is_alphabetic).count() > 1
    {
        writer.sentence(text!(writer, "label-alone", label = Text::words(label)));
    }
}
