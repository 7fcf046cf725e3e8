//! A document as aligned plain text. Plots are left out.

use unicode_width::UnicodeWidthStr;

use super::fit::fit;
use super::outlet::Outlet;
use super::pieces::{Narrated, PAGES_OF_TEXT, in_waves};
use super::plain::SYNTAX;
use crate::Error;
use crate::document::{
    Align, Block, Caption, Cell, Content, Document, DocumentKind, Inline, Mark, Part, PlacedTable,
    RenderOptions, Text,
};
use crate::narrate::{Narrator, Subject};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;

const WIDTH: usize = 80;

/// Writes the subject as plain text, piece by piece. If any table marks a cell as failed or found,
/// a last line says what the marks mean.
pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    let without_plots = RenderOptions {
        plots: Some(false),
        ..options.clone()
    };
    let narrator = Narrator::new(subject, &without_plots)?;
    let make = |Narrated {
                    mut document,
                    piece,
                    ..
                }: Narrated<'_>| {
        fit(&mut document.blocks, options);
        Ok((
            plain_document(&document, piece.opens, options, &narrator.catalogue)?,
            has_marks(&document),
        ))
    };
    let (mut is_marked, mut gap) = (false, "");
    in_waves(
        &narrator,
        &narrator.pieces(PAGES_OF_TEXT),
        outlet.progress,
        make,
        |made| {
            for (text, marks) in made {
                outlet.write([gap, &text, "\n"].concat());
                (is_marked, gap) = (is_marked || marks, "\n");
            }
            Ok(())
        },
    )?;
    if is_marked {
        outlet.write(format!(
            "\n{}\n",
            narrator.catalogue.words(message!("plain-text-marks"))?
        ));
    }
    Ok(())
}

/// One piece of a document as paragraphs with blank lines between them. The title heads the piece
/// that `opens` the document, or each copy of a students' sheet.
fn plain_document(
    document: &Document,
    opens: bool,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<String, Error> {
    let words = |text: &str| SYNTAX.text(&Text::words(text));
    let credits = [&options.author, &options.institution, &options.date]
        .into_iter()
        .flatten()
        .map(|line| words(line));
    let heading = [underlined(&words(&document.title), "=")]
        .into_iter()
        .chain(credits)
        .collect::<Vec<_>>()
        .join("\n");
    let mut paragraphs = if document.kind == DocumentKind::Sheet || !opens {
        Vec::new()
    } else {
        vec![heading.clone()]
    };
    // A problem's number waits here for the paragraph that it opens.
    let mut number: Option<Text> = None;
    for block in &document.blocks {
        paragraphs.push(match &block.content {
            Content::Heading {
                level,
                number,
                text,
                ..
            } => underlined(
                [number.as_deref().unwrap_or_default(), &SYNTAX.text(text)]
                    .join(" ")
                    .trim(),
                if *level == 1 { "-" } else { "·" },
            ),
            // A command stays on one line, to be copied.
            Content::Paragraph(text) if matches!(text.0.first(), Some(Inline::Code(_))) => {
                SYNTAX.text(text)
            }
            Content::Paragraph(text) => {
                let start = number.take().unwrap_or_default();
                wrapped(&start.then(" ", text.clone()), "")
            }
            Content::Display(formula) => wrapped(&formula.clone().into(), "    "),
            Content::Theorem { name, text } => {
                wrapped(&name.clone().then(". ", text.clone()), "  ")
            }
            Content::Answer { title, lines, .. } => [title]
                .into_iter()
                .chain(lines)
                .map(|line| wrapped(line, "┃ "))
                .collect::<Vec<_>>()
                .join("\n"),
            Content::Table(fitted) => table(fitted, &catalogue.words(message!("table"))?),
            Content::SheetStart {
                version,
                student,
                total,
                ..
            } => [heading.clone()]
                .into_iter()
                .chain(
                    [version, student, total]
                        .into_iter()
                        .flatten()
                        .map(|line| SYNTAX.text(line)),
                )
                .collect::<Vec<_>>()
                .join("\n"),
            Content::ProblemStart {
                continued: true, ..
            } => continue,
            Content::ProblemStart {
                number: place,
                points,
                ..
            } => {
                number = Some(
                    points
                        .iter()
                        .fold(Text::words(&format!("{place}.")), |number, points| {
                            number.then(" ", points.clone())
                        }),
                );
                continue;
            }
            Content::Figure(figure) if figure.bare => wrapped(
                &Text::words("[")
                    .then("", figure.caption.text.clone())
                    .then("", Text::words("]")),
                "",
            ),
            Content::Figure(_)
            | Content::Contents(_)
            | Content::PageBreak
            | Content::SheetEnd { .. }
            | Content::ProblemEnd
            | Content::AnswerSpace { .. }
            | Content::ColumnsStart
            | Content::ColumnsEnd
            | Content::RowStart
            | Content::RowNext
            | Content::RowEnd
            | Content::FlowStart { .. }
            | Content::FlowEnd { .. } => continue,
        });
    }
    Ok(paragraphs.join("\n\n"))
}

fn has_marks(document: &Document) -> bool {
    let is_marked = |part: &Part| {
        part.rows
            .iter()
            .flat_map(|row| &row.cells)
            .any(|cell| matches!(cell.mark, Mark::Failed | Mark::Found))
    };
    let has_marks = |block: &Block| match &block.content {
        Content::Table(table) => table.parts.iter().any(is_marked),
        _ => false,
    };
    document.blocks.iter().any(has_marks)
}

fn underlined(title: &str, rule: &str) -> String {
    format!("{title}\n{}", rule.repeat(title.width().min(WIDTH)))
}

/// Breaks text into lines of at most `WIDTH` columns, each starting with `indent`. A word that is
/// longer still gets a line of its own.
fn wrapped(text: &Text, indent: &str) -> String {
    let mut joined = String::new();
    for inline in &text.0 {
        let piece = SYNTAX.text(&Text(vec![inline.clone()]));
        // A short formula stays on one line.
        joined += &if matches!(inline, Inline::Math(_)) && piece.width() < 30 {
            piece.replace(' ', "\u{a0}")
        } else {
            piece
        };
    }
    let mut lines = vec![String::new()];
    for word in joined.split(' ').filter(|word| !word.is_empty()) {
        match lines
            .last_mut()
            .filter(|line| line.is_empty() || indent.width() + line.width() + word.width() < WIDTH)
        {
            Some(line) => line.extend([if line.is_empty() { "" } else { " " }, word]),
            None => lines.push(word.to_owned()),
        }
    }
    lines
        .iter()
        .map(|line| format!("{indent}{}", line.replace('\u{a0}', " ")))
        .collect::<Vec<_>>()
        .join("\n")
}

fn table(table: &PlacedTable, word: &str) -> String {
    let caption = table.caption.iter().map(|Caption { number, text, .. }| {
        wrapped(
            &Text::words(&format!("{word} {number}.")).then(" ", text.clone()),
            "",
        )
    });
    caption
        .chain(table.parts.iter().map(part))
        .collect::<Vec<_>>()
        .join("\n\n")
}

/// A cell's text with its mark: a failed entry stands in brackets, and a found one has a star.
/// Others end in a space, to keep digits aligned.
fn cell_text(cell: &Cell) -> String {
    let text = SYNTAX.text(&cell.text);
    match cell.mark {
        Mark::Plain => text + " ",
        Mark::Failed => format!("[{text}]"),
        Mark::Found => text + "*",
        Mark::Blank => "____ ".into(),
    }
}

/// One part of a table as lines of text, with its columns padded to line up and its rules drawn in
/// box characters.
fn part(part: &Part) -> String {
    let rows = || {
        part.rows
            .iter()
            .map(|row| &row.cells)
            .chain([&part.header])
            .filter(|cells| !cells.is_empty())
    };
    let widths: Vec<usize> = (0..part.columns.len())
        .map(|index| {
            rows()
                .map(|cells| cell_text(&cells[index]).width())
                .max()
                .unwrap_or(0)
        })
        .collect();
    let line = |cells: &[Cell]| {
        let padded = cells
            .iter()
            .zip(&widths)
            .zip(&part.columns)
            .map(|((cell, width), column)| {
                let text = cell_text(cell);
                let spare = width - text.width();
                let before = match column.align {
                    Align::Left => 0,
                    Align::Center => spare / 2,
                    Align::Right => spare,
                };
                format!(
                    "{} {}{text}{}",
                    if cell.rule_left { '│' } else { ' ' },
                    " ".repeat(before),
                    " ".repeat(spare - before)
                )
            });
        padded.collect::<String>()
    };
    let rule = |stroke: &str| stroke.repeat(widths.iter().map(|width| width + 2).sum());
    let mut lines = if part.header.is_empty() {
        Vec::new()
    } else {
        vec![line(&part.header), rule("─")]
    };
    for (index, row) in part.rows.iter().enumerate() {
        lines.extend(row.divided.then(|| rule("┈")));
        if row.cells.iter().any(|cell| cell.rule_above) {
            let above = index
                .checked_sub(1)
                .map_or(&[][..], |last| &part.rows[last].cells);
            lines.push(rule_between(above, &row.cells, &widths));
        }
        lines.push(line(&row.cells));
    }
    lines
        .iter()
        .map(|line| format!("  {}", line.trim_end()))
        .collect::<Vec<_>>()
        .join("\n")
}

/// The rules over the cells of a row, joined to the bars that meet them.
fn rule_between(above: &[Cell], below: &[Cell], widths: &[usize]) -> String {
    let mut line = String::new();
    for (index, (cell, width)) in below.iter().zip(widths).enumerate() {
        let up = above.get(index).is_some_and(|cell| cell.rule_left);
        let left = index > 0 && below[index - 1].rule_above;
        line.push(match (up, cell.rule_left, left, cell.rule_above) {
            (true, true, true, true) => '┼',
            (true, false, true, true) => '┴',
            (false, true, true, true) => '┬',
            (true, true, false, true) => '├',
            (true, false, false, true) => '└',
            (false, true, false, true) => '┌',
            (true, true, _, false) => '│',
            (_, _, _, true) => '─',
            _ => ' ',
        });
        line += &if cell.rule_above { "─" } else { " " }.repeat(width + 1);
    }
    line
}
