//! A report on one problem, or a booklet of several.

use rayon::prelude::*;
use serde_json::json;

use super::title::title;
use super::writer::{Writer, text};
use super::{exercise, explain, solve};
use crate::Error;
use crate::document::{
    Block, BlockKind, Content, Detail, Document, DocumentKind, RenderOptions, Text, math,
};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::trace::{Step, Trace};
use crate::worksheet::tasks::describe;

/// A booklet of fewer problems needs no table of contents.
const CONTENTS_FROM: usize = 2;
const MOST_ENTRY_WIDTH: f64 = 24.0;

pub(crate) fn report(
    traces: &[Trace],
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Document, Error> {
    let prefix = label_prefix(traces, options)?;
    let is_booklet = traces.len() > 1;
    let one_problem = |(index, trace): (usize, &Trace)| {
        let mut writer = Writer::new(catalogue, options, Detail::Full);
        writer.variable = trace.variable;
        writer.label_prefix = if is_booklet {
            format!("{prefix}-{}", index + 1)
        } else {
            prefix.clone()
        };
        // In a fragment, a title takes the highest level.
        let level = 1 + usize::from(options.fragment && options.title.is_some());
        if is_booklet {
            problem_heading(&mut writer, trace, index + 1, level);
            writer.restart_sections(level + 1, format!("{}.", index + 1));
        } else {
            writer.restart_sections(level, String::new());
            if let Some(label) = &trace.label {
                writer.sentence(text!(writer, "label-alone", label = Text::words(label)));
            }
        }
        worked(&mut writer, trace);
        writer.finish()
    };
    let mut blocks = Vec::new();
    match &options.title {
        Some(title) if options.fragment => blocks.push(Block {
            kind: BlockKind::Title,
            content: Content::Heading {
                level: 1,
                number: Some(String::new()),
                text: Text::words(title),
                entry: None,
            },
        }),
        _ if !options.fragment
            && traces.len() >= CONTENTS_FROM
            && options.detail != Some(Detail::Answer) =>
        {
            blocks.push(Block {
                kind: BlockKind::Contents,
                content: Content::Contents,
            })
        }
        _ => {}
    }
    blocks.extend(each_in_order(traces, one_problem)?);
    let usual_title = match traces {
        [
            Trace {
                topic: Some(topic), ..
            },
        ] => message!("topic-{topic}"),
        _ if is_booklet => message!("title-booklet"),
        _ => message!("title-report"),
    };
    Ok(Document::new(
        if is_booklet {
            DocumentKind::Booklet
        } else {
            DocumentKind::Report
        },
        title(options, catalogue, usual_title)?,
        blocks,
    ))
}

/// The blocks of every item, made on all cores when there are several.
pub(super) fn each_in_order<T: Sync>(
    items: &[T],
    blocks_of: impl Fn((usize, &T)) -> Result<Vec<Block>, Error> + Sync + Send,
) -> Result<Vec<Block>, Error> {
    if let [only] = items {
        return blocks_of((0, only));
    }
    let each: Vec<Result<Vec<Block>, Error>> =
        items.par_iter().enumerate().map(blocks_of).collect();
    each.into_iter().try_fold(Vec::new(), |mut all, blocks| {
        all.extend(blocks?);
        Ok(all)
    })
}

/// The problem, its working and its answer.
pub(super) fn worked(writer: &mut Writer<'_>, trace: &Trace) {
    match (describe(trace), &trace.result) {
        (Some(task), _) => exercise::worked(writer, trace, &task),
        (None, Some(result)) => solve::report(writer, trace, result),
        (None, None) => explain::report(writer, trace),
    }
}

fn problem_heading(writer: &mut Writer<'_>, trace: &Trace, place: usize, level: usize) {
    let number = trace.number.unwrap_or(place);
    let mut text = match trace
        .label
        .as_deref()
        .filter(|&label| label != number.to_string())
    {
        Some(label) => text!(
            writer,
            "problem-labelled",
            number = number,
            label = Text::words(label)
        ),
        None => text!(writer, "problem", number = number),
    };
    if let Some(version) = trace.version {
        text = text!(writer, "version", version = version).then(", ", text);
    }
    let equation = Some(math!("@ = 0", writer.polynomial(&trace.coefficients)))
        .filter(|equation| trace.result.is_some() && equation.width() <= MOST_ENTRY_WIDTH);
    let subject = trace
        .topic
        .map(|topic| text!(writer, "topic-{topic}"))
        .or(equation.map(Text::from));
    let entry = subject
        .into_iter()
        .fold(text.clone(), |entry, subject| entry.then(": ", subject));
    writer.push(Content::Heading {
        level,
        number: None,
        text,
        entry: Some(entry),
    });
}

fn label_prefix(traces: &[Trace], options: &RenderOptions) -> Result<String, Error> {
    match &options.label_prefix {
        Some(prefix)
            if !prefix.is_empty()
                && prefix.chars().all(|character| {
                    character.is_ascii_alphanumeric() || "-:._".contains(character)
                }) =>
        {
            Ok(prefix.clone())
        }
        Some(prefix) => Err(Error::request(
            format!("{prefix:?} cannot start a label"),
            "use letters, digits and - : . _",
        )),
        None if !options.fragment => Ok("rootsheet".into()),
        None => {
            // FNV-1a of what was asked, which no release may change, as users' \ref commands hold it.
            let choices = json!([
                options.language,
                options.detail,
                options.style,
                options.layout,
                options.title
            ]);
            let bytes = traces
                .iter()
                .map(question_of)
                .chain([choices])
                .flat_map(|part| part.to_string().into_bytes());
            let hash = bytes.fold(0x811c_9dc5_u32, |hash, byte| {
                (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
            });
            Ok(format!("rs{hash:08x}"))
        }
    }
}

fn question_of(trace: &Trace) -> serde_json::Value {
    let method = trace.options.as_ref().map(|asked| {
        json!([
            asked.method,
            asked.exclude,
            asked.divisor,
            asked.bounds,
            asked.rational_only,
            asked.stop_at_quadratic,
            asked.digits
        ])
    });
    let particulars = match trace.steps.first() {
        Some(Step::Elimination(step)) => json!(step.system),
        Some(Step::Division(step)) => json!(step.scheme),
        Some(Step::Approximation(step)) => json!(step.within),
        Some(Step::Budan(step)) => json!(step.rows.iter().map(|row| &row.at).collect::<Vec<_>>()),
        _ => json!(null),
    };
    json!([
        trace.variable,
        trace.coefficients,
        trace.second,
        trace.topic,
        method,
        particulars
    ])
}
