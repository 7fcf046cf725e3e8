//! The answer key: a table of answers for each version, then the worked solutions.

use super::exercise;
use super::report::each_in_order;
use super::sheet::{name_problem, student, version_name};
use super::title::sheet_title;
use super::writer::{Writer, say, text};
use crate::Error;
use crate::document::Align::{Left, Right};
use crate::document::{
    BlockKind, Cell, Content, Detail, Document, DocumentKind, RenderOptions, Table, Text, cells,
};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::trace::Trace;
use crate::worksheet::Worksheet;

pub(crate) fn key(
    worksheet: &Worksheet,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Document, Error> {
    let versions: Vec<&[Trace]> = worksheet.versions().collect();
    let new_writer = |kind| {
        let mut writer = Writer::new(catalogue, options, Detail::Brief);
        writer.kind = kind;
        writer.captions = false;
        writer.section_level = 3;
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
    let mut writer = new_writer(BlockKind::Marking);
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
        let mut writer = new_writer(BlockKind::Marking);
        let mut table = Table::new(
            &[Right, Left],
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
            let mut scratch = new_writer(BlockKind::Marking);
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
            let mut writer = new_writer(BlockKind::Key);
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
                writer.variable = trace.variable;
                writer.name = 'P'.into();
                writer.kind = BlockKind::Problem;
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
    let title = sheet_title(options, catalogue)?;
    Ok(Document::new(
        DocumentKind::Key,
        format!("{title} — {}", catalogue.words(message!("title-key"))?),
        blocks,
    ))
}
