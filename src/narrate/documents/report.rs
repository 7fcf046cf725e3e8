//! A report on one problem, or a booklet of several.

use super::citations::with_citations;
use super::parallel::each_in_order;
use super::piece::Piece;
use super::title::title;
use crate::Error;
use crate::algebra::RatPoly;
use crate::document::{
    Block, BlockKind, Content, Detail, Document, DocumentKind, Formula, RenderOptions, Text, math,
};
use crate::narrate::chapter::overlap;
use crate::narrate::tasks::exercise;
use crate::narrate::working::{explain, route, solve};
use crate::narrate::writer::unknown::with_unknown;
use crate::narrate::writer::{Writer, say, text};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::trace::{Elimination, Trace};
use crate::worksheet::tasks::describe;
use crate::worksheet::tasks::description::equation;

/// A booklet of fewer problems needs no table of contents.
const CONTENTS_FROM: usize = 2;
const MOST_ENTRY_WIDTH: f64 = 24.0;
/// In a caption, a wider polynomial is given by its ends, or not at all.
const MOST_SUBJECT_WIDTH: f64 = 15.0;

/// One piece of a report or a booklet, or all of it: the problems in `piece` with their working and
/// answers. The opening piece also has a fragment's title or a booklet's table of contents.
pub(crate) fn report(
    traces: &[Trace],
    piece: &Piece,
    prefix: &str,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Document, Error> {
    let is_booklet = traces.len() > 1;
    let one_problem = |(index, trace): (usize, &Trace)| {
        let mut writer = Writer::new(catalogue, options, Detail::Full);
        writer.variable = trace.variable;
        writer.label_prefix = if is_booklet {
            format!("{prefix}-{}", index + 1)
        } else {
            prefix.to_owned()
        };
        // In a fragment, a title takes the highest level.
        let level = 1 + usize::from(options.fragment && options.title.is_some());
        if is_booklet {
            problem_heading(&mut writer, trace, index + 1, level);
            writer.restart_sections(level + 1, format!("{}.", index + 1));
        } else {
            writer.restart_sections(level, String::new());
        }
        with_unknown(&mut writer, trace, |writer, trace| {
            if options.fragment {
                writer.subject = subject(writer, trace);
            }
            if let Some(label) = trace.label.as_ref().filter(|_| !is_booklet) {
                writer.sentence(text!(writer, "label-alone", label = Text::words(label)));
            }
            worked(writer, trace);
        });
        writer.finish()
    };
    let mut blocks = Vec::new();
    match &options.title {
        _ if !piece.opens => {}
        Some(title) if options.fragment => blocks.push(Block {
            kind: BlockKind::Title,
            content: Content::Heading {
                level: 1,
                number: Some(String::new()),
                text: Text::words(title),
                entry: None,
            },
        }),
        _ if has_contents(traces, options) => {
            let writer = Writer::new(catalogue, options, Detail::Full);
            let entries = traces
                .iter()
                .zip(1..)
                .map(|(trace, place)| heading_and_entry(&writer, trace, place).1);
            blocks.push(Block {
                kind: BlockKind::Contents,
                content: Content::Contents(entries.collect()),
            })
        }
        _ => {}
    }
    blocks.extend(each_in_order(traces, piece.items.clone(), one_problem)?);
    let usual_title = match traces {
        [
            Trace {
                topic: Some(topic), ..
            },
        ] => message!("topic-{topic}"),
        [only] if only.relation.is_some() => message!("title-inequality"),
        _ if is_booklet => message!("title-booklet"),
        _ => message!("title-report"),
    };
    let kind = if is_booklet {
        DocumentKind::Booklet
    } else {
        DocumentKind::Report
    };
    let mut document = Document::new(kind, title(options, catalogue, usual_title)?, blocks);
    if options.fragment {
        let writer = Writer::new(catalogue, options, Detail::Full);
        document.blocks = with_citations(&writer, document.blocks);
        writer.finish()?;
    }
    Ok(document)
}

/// The polynomial as a caption names it: whole, by its first and last terms, or not at all if it is
/// too wide. It tells one fragment from another in the host document's list of tables.
fn subject(writer: &Writer<'_>, trace: &Trace) -> Option<Formula> {
    let polynomial = &trace.coefficients;
    if let Some(step) = trace.steps_of::<Elimination>().next() {
        let first = Formula::bivariate(&step.system[0], trace.variable, step.second_variable);
        return Some(first).filter(|first| first.width() <= MOST_SUBJECT_WIDTH);
    }
    let term =
        |power: usize| writer.polynomial(&RatPoly::monomial(polynomial.coefficient(power), power));
    let ends = math!(
        "@ + ⋯ @",
        term(polynomial.degree()),
        term(polynomial.without_zero_roots().0).signed()
    );
    [writer.polynomial(polynomial), ends]
        .into_iter()
        .find(|form| polynomial.degree() > 0 && form.width() <= MOST_SUBJECT_WIDTH)
}

/// The problem, its working and its answer.
pub(crate) fn worked(writer: &mut Writer<'_>, trace: &Trace) {
    match (describe(trace), &trace.result) {
        (Some(task), _) => exercise::worked(writer, trace, &task),
        (None, _) if trace.relation.is_some() => inequality(writer, trace),
        (None, Some(result)) if trace.follows_school_route() => {
            route::report(writer, trace, result)
        }
        (None, Some(result)) => solve::report(writer, trace, result),
        (None, None) => explain::report(writer, trace),
    }
}

fn inequality(writer: &mut Writer<'_>, trace: &Trace) {
    say!(writer, "inequality-ask", inequality = equation(trace));
    writer.end_paragraph();
    writer.as_working(|writer| overlap::narrate(writer, trace));
    writer.answer();
}

pub(crate) fn has_contents(traces: &[Trace], options: &RenderOptions) -> bool {
    !options.fragment && traces.len() >= CONTENTS_FROM && options.detail != Some(Detail::Answer)
}

fn problem_heading(writer: &mut Writer<'_>, trace: &Trace, place: usize, level: usize) {
    let (text, entry) = heading_and_entry(writer, trace, place);
    writer.push(Content::Heading {
        level,
        number: None,
        text,
        entry: Some(entry),
    });
}

/// A problem's heading, and its line in the table of contents.
fn heading_and_entry(writer: &Writer<'_>, trace: &Trace, place: usize) -> (Text, Text) {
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
    let equation = Some(equation(trace))
        .filter(|equation| trace.result.is_some() && equation.width() <= MOST_ENTRY_WIDTH);
    let subject = trace
        .topic
        .map(|topic| text!(writer, "topic-{topic}"))
        .or(equation.map(Text::from));
    let entry = subject
        .into_iter()
        .fold(text.clone(), |entry, subject| entry.then(": ", subject));
    (text, entry)
}
