//! The students' sheet and the answer key.

use super::exercise;
use super::model::{Block, Content, Document, Text};
use super::options::{Detail, RenderOptions};
use super::report::each_in_order;
use super::table::{Cell, Table, cells};
use super::writer::{Measure, Writer, say, text};
use crate::Error;
use crate::algebra::Rational;
use crate::resources::catalogue::Catalogue;
use crate::trace::{TaskKind, Trace};
use crate::worksheet::{Space, Worksheet};

/// With its question and an empty table, this much still fits a page.
const MOST_LINES: usize = 18;
const LINES_IN_HALF_A_PAGE: usize = 12;
const MOST_EMPTY_ROWS: usize = 8;
const MOST_EMPTY_DEGREE: usize = 9;

fn version_name(writer: &Writer<'_>, worksheet: &Worksheet, index: usize) -> Option<Text> {
    (worksheet.sheet.version_count() > 1).then(|| text!(writer, "version", version = index + 1))
}

fn student(worksheet: &Worksheet, index: usize) -> Option<Text> {
    worksheet
        .sheet
        .names
        .get(index)
        .map(|name| Text::words(name))
}

fn points(writer: &Writer<'_>, key: &str, points: &Rational) -> Text {
    text!(
        writer,
        key,
        points = writer.point(points),
        one = *points == 1
    )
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
        (writer.kind, writer.captions, writer.measure) = (
            "sheet",
            false,
            if compact {
                Measure::COLUMN
            } else {
                Measure::PAGE
            },
        );
        writer.push(Content::SheetStart {
            version: version_name(&writer, worksheet, index),
            student: student(worksheet, index),
            total: (total > 0).then(|| points(&writer, "points-total", &total)),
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
            writer.kind = "section";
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
            writer.kind = "problem";
            writer.blocks.extend(compact.then_some(Block {
                kind: "sheet",
                content: Content::ColumnsStart,
            }));
            for (trace, model) in problems.by_ref().take(section.len()) {
                writer.push(Content::ProblemStart {
                    number: trace.number.unwrap_or(0),
                    points: section
                        .points
                        .as_ref()
                        .map(|worth| points(&writer, "points", worth)),
                });
                problem(&mut writer, worksheet, trace, model);
                writer.push(Content::ProblemEnd);
            }
            writer.blocks.extend(compact.then_some(Block {
                kind: "sheet",
                content: Content::ColumnsEnd,
            }));
        }
        let mut blocks = writer.finish()?;
        blocks.push(Block {
            kind: "sheet",
            content: Content::SheetEnd {
                duplex: sheet.duplex,
            },
        });
        Ok(blocks)
    };
    Ok(Document::new(
        "sheet",
        options
            .title
            .clone()
            .map_or_else(|| catalogue.word("title-sheet"), Ok)?,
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
fn name_problem(writer: &mut Writer<'_>, trace: &Trace) {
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

pub(crate) fn key(
    worksheet: &Worksheet,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Document, Error> {
    let versions: Vec<&[Trace]> = worksheet.versions().collect();
    let new_writer = |kind| {
        let mut writer = Writer::new(catalogue, options, Detail::Brief);
        (writer.kind, writer.captions, writer.outline.0) = (kind, false, 3);
        writer
    };
    let version_heading = |writer: &Writer<'_>, index| {
        [
            version_name(writer, worksheet, index),
            student(worksheet, index),
        ]
        .into_iter()
        .flatten()
        .reduce(|version, name| version.then(": ", name))
    };
    let mut writer = new_writer("marking");
    say!(
        writer,
        "key-seed",
        seed = Text::words(&worksheet.seed().to_string()),
        count = versions.len()
    );
    writer.push(Content::Heading {
        level: 1,
        number: None,
        text: text!(writer, "key-answers"),
        entry: None,
    });
    let mut blocks = writer.finish()?;
    blocks.extend(each_in_order(&versions, |(index, traces)| {
        let mut writer = new_writer("marking");
        let mut table = Table::new(
            "rl",
            vec![
                Cell::default(),
                version_heading(&writer, index)
                    .unwrap_or_else(|| text!(writer, "answer"))
                    .into(),
            ],
        );
        for (trace, task) in traces
            .iter()
            .filter_map(|trace| Some((trace, trace.task.as_ref()?)))
        {
            let mut scratch = new_writer("marking");
            (scratch.variable, scratch.detail) = (trace.variable, Detail::Answer);
            exercise::working(&mut scratch, trace, task);
            table.row(cells![
                trace.number.unwrap_or(0),
                scratch
                    .conclusions
                    .into_iter()
                    .fold(Text::default(), |all, line| all.then(" ", line))
            ]);
        }
        writer.arrangement(table);
        writer.finish()
    })?);
    if options.detail != Some(Detail::Answer) {
        blocks.extend(each_in_order(&versions, |(index, traces)| {
            let mut writer = new_writer("key");
            // A version's solutions can then be handed out on their own, and Typst sets them in parallel.
            if versions.len() > 1 {
                writer.push(Content::PageBreak);
            }
            let heading = version_heading(&writer, index)
                .into_iter()
                .fold(text!(writer, "key-solutions"), |title, version| {
                    title.then(" — ", version)
                });
            writer.push(Content::Heading {
                level: 1,
                number: None,
                text: heading,
                entry: None,
            });
            for (trace, task) in traces
                .iter()
                .filter_map(|trace| Some((trace, trace.task.as_ref()?)))
            {
                let number = trace.number.unwrap_or(0);
                (writer.variable, writer.name, writer.kind) =
                    (trace.variable, 'P'.into(), "problem");
                writer.push(Content::Heading {
                    level: 2,
                    number: None,
                    text: text!(writer, "problem", number = number),
                    entry: None,
                });
                writer.restart_sections(3, format!("{number}."));
                name_problem(&mut writer, trace);
                exercise::worked(&mut writer, trace, task);
            }
            writer.finish()
        })?);
    }
    let title = options
        .title
        .clone()
        .map_or_else(|| catalogue.word("title-sheet"), Ok)?;
    Ok(Document::new(
        "key",
        format!("{title} — {}", catalogue.word("title-key")?),
        blocks,
    ))
}
