//! The students' sheet.

use super::exercise;
use super::report::each_in_order;
use super::title::sheet_title;
use super::writer::{Writer, text};
use crate::Error;
use crate::algebra::Rational;
use crate::document::{
    Block, BlockKind, Content, Detail, Document, DocumentKind, RenderOptions, Space, Text,
};
use crate::resources::catalogue::Catalogue;
use crate::trace::{TaskKind, Trace};
use crate::worksheet::Worksheet;

/// With its question and an empty table, this much still fits a page.
const MOST_LINES: usize = 18;
const LINES_IN_HALF_A_PAGE: usize = 12;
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
    let (sheet, versions) = (&worksheet.sheet, worksheet.versions().collect::<Vec<_>>());
    let compact = sheet.space == Space::None;
    let total: Rational = sheet
        .sections
        .iter()
        .filter_map(|section| Some(section.points.as_ref()? * Rational::from_count(section.len())))
        .sum();
    let one_version = |(index, traces): (usize, &&[Trace])| {
        let mut writer = Writer::new(catalogue, options, Detail::Brief);
        writer.kind = BlockKind::Sheet;
        writer.captions = false;
        writer.push(Content::SheetStart {
            version: version_name(&writer, worksheet, index),
            student: student(worksheet, index),
            total: (total > 0).then(|| {
                text!(
                    writer,
                    "points-total",
                    points = writer.point(&total),
                    one = total == 1
                )
            }),
        });
        writer.sentence(
            sheet
                .instructions
                .as_deref()
                .map_or_else(|| text!(writer, "sheet-instructions"), Text::words),
        );
        // The room comes from the first version, so that it is alike in all and hints at no answer.
        let mut problems = traces.iter().zip(versions[0]);
        for section in sheet.sections.iter().filter(|section| section.len() > 0) {
            writer.end_paragraph();
            writer.kind = BlockKind::Section;
            if let Some(title) = &section.title {
                writer.push(Content::Heading {
                    level: 1,
                    number: None,
                    text: Text::words(title),
                    entry: None,
                });
            }
            if let Some(instructions) = &section.instructions {
                writer.sentence(Text::words(instructions));
            }
            writer.kind = BlockKind::Problem;
            writer.blocks.extend(compact.then_some(Block {
                kind: BlockKind::Sheet,
                content: Content::ColumnsStart,
            }));
            for (trace, model) in problems.by_ref().take(section.len()) {
                writer.push(Content::ProblemStart {
                    number: trace.number.unwrap_or(0),
                    points: section.points.as_ref().map(|worth| {
                        text!(
                            writer,
                            "points",
                            points = writer.point(worth),
                            one = *worth == 1
                        )
                    }),
                });
                problem(&mut writer, worksheet, trace, model);
                writer.push(Content::ProblemEnd);
            }
            writer.blocks.extend(compact.then_some(Block {
                kind: BlockKind::Sheet,
                content: Content::ColumnsEnd,
            }));
        }
        let mut blocks = writer.finish()?;
        blocks.push(Block {
            kind: BlockKind::Sheet,
            content: Content::SheetEnd {
                duplex: sheet.duplex,
            },
        });
        Ok(blocks)
    };
    Ok(Document::new(
        DocumentKind::Sheet,
        sheet_title(options, catalogue)?,
        each_in_order(&versions, one_version)?,
    ))
}

fn problem(writer: &mut Writer<'_>, worksheet: &Worksheet, trace: &Trace, model: &Trace) {
    let Some(task) = &trace.task else { return };
    writer.variable = trace.variable;
    name_problem(writer, trace);
    exercise::ask(writer, trace, task);
    let (degree, funnel) = (trace.coefficients.degree(), model.funnel());
    let (trials, candidates) = funnel.map_or((1, 0), |funnel| (funnel.trials, funnel.candidates));
    let (rows, other_lines) = match task.kind {
        TaskKind::Candidates => (0, 3 + candidates / 16),
        TaskKind::Bounds | TaskKind::Exclusion => (0, 8),
        TaskKind::Test => (2, 2),
        TaskKind::Roots | TaskKind::Factor => (trials + 2, 6 + candidates / 12),
        TaskKind::Finish => (degree.min(trials + 2), 5),
        TaskKind::Complete | TaskKind::Mistake => (0, 2),
        TaskKind::Divide | TaskKind::Sturm => (0, 3 + 2 * degree),
        _ => (0, 2 + degree),
    };
    let has_table = worksheet.sheet.tables && rows > 0 && degree <= MOST_EMPTY_DEGREE;
    if has_table {
        exercise::empty_table(writer, trace, rows.min(MOST_EMPTY_ROWS));
    }
    if worksheet.sheet.space != Space::None {
        writer.push(Content::AnswerSpace {
            style: worksheet.sheet.space,
            lines: if has_table {
                other_lines.min(MOST_LINES - MOST_EMPTY_ROWS)
            } else {
                (rows + other_lines).min(if degree <= 4 {
                    LINES_IN_HALF_A_PAGE
                } else {
                    MOST_LINES
                })
            },
        });
    }
}

/// A label that only counts, such as `3` or `c`, would compete with the sheet's own numbers.
pub(super) fn name_problem(writer: &mut Writer<'_>, trace: &Trace) {
    if let Some(label) = trace.label.as_deref().filter(|label| {
        label
            .chars()
            .filter(|character| character.is_alphabetic())
            .count()
            > 1
    }) {
        writer.sentence(text!(writer, "label-alone", label = Text::words(label)));
    }
}
