//! Keeps a problem's unknown apart from the letters that the working brings in. If the unknown is
//! p, the candidates cannot be p/q as well.
//!
//! The problem is narrated with a stand-in for its unknown. Afterwards any other use of the
//! unknown's letter gets a spare one, and the stand-in gets the letter back.

use super::writer::Writer;
use crate::document::{Atom, Block, Content, Formula, Shape, Text};
use crate::trace::{Step, Trace};

/// A private-use character, which no user can give as an unknown.
const STAND_IN: char = '\u{f0000}';

pub(super) fn with_unknown<T>(
    writer: &mut Writer<'_>,
    trace: &Trace,
    narrate: impl FnOnce(&mut Writer<'_>, &Trace) -> T,
) -> T {
    // No working uses x for anything else, so it needs no stand-in.
    if trace.variable == 'x' && trace.part.is_none() {
        writer.variable = 'x';
        return narrate(writer, trace);
    }
    let start = writer.blocks.len();
    writer.end_paragraph();
    writer.variable = STAND_IN;
    let result = narrate(
        writer,
        &Trace {
            variable: STAND_IN,
            ..trace.clone()
        },
    );
    for block in &mut writer.blocks[start..] {
        reveal_in_block(block, trace);
    }
    for line in &mut writer.conclusions {
        reveal(line, trace);
    }
    result
}

/// A letter that does not occur in any working where this one does.
fn spare_for(letter: char) -> char {
    match letter {
        'p' => 's',
        'q' => 'd',
        'f' | 'g' => 'h',
        'i' => 'j',
        'a'..='z' => 'u',
        'A'..='Z' => 'U',
        _ => 'φ',
    }
}

fn has_cube_roots(trace: &Trace) -> bool {
    trace
        .steps
        .iter()
        .any(|step| matches!(step, Step::Cardano(_) | Step::Ferrari(_)))
}

/// The letter that the page shows for one of the narration.
fn shown(letter: char, trace: &Trace) -> char {
    // Every part speaks of one polynomial, which some methods call f.
    let letter = if letter == 'f' && trace.part.is_some() {
        'P'
    } else {
        letter
    };
    match letter {
        STAND_IN => trace.variable,
        // Cardano's formula has a u of its own.
        _ if letter == trace.variable
            && letter != 'x'
            && has_cube_roots(trace)
            && spare_for(letter) == 'u' =>
        {
            'w'
        }
        _ if letter == trace.variable && letter != 'x' => spare_for(letter),
        _ => letter,
    }
}

pub(super) fn reveal(text: &mut Text, trace: &Trace) {
    for formula in text.formulas_mut() {
        reveal_in_formula(formula, trace);
    }
}

fn reveal_in_formula(formula: &mut Formula, trace: &Trace) {
    for atom in &mut formula.0 {
        match atom {
            Atom::Letter(letter) => *letter = shown(*letter, trace),
            Atom::Fraction(top, bottom) => {
                reveal_in_formula(top, trace);
                reveal_in_formula(bottom, trace);
            }
            Atom::Subscript(body)
            | Atom::Superscript(body)
            | Atom::Root(_, body)
            | Atom::Group(_, body, _) => reveal_in_formula(body, trace),
            _ => {}
        }
    }
}

fn reveal_in_block(block: &mut Block, trace: &Trace) {
    let mut texts: Vec<&mut Text> = Vec::new();
    match &mut block.content {
        Content::Display(formula) => reveal_in_formula(formula, trace),
        Content::Heading { text, entry, .. } => texts.extend([text].into_iter().chain(entry)),
        Content::Paragraph(text) => texts.push(text),
        Content::Theorem { name, text } => texts.extend([name, text]),
        Content::Answer { lines, .. } => texts.extend(lines),
        Content::Table(table) => {
            texts.extend(table.caption.iter_mut().map(|caption| &mut caption.text));
            let cells = table.parts.iter_mut().flat_map(|part| part.cells_mut());
            texts.extend(cells.map(|cell| &mut cell.text));
        }
        Content::Figure(figure) => {
            texts.push(&mut figure.caption.text);
            texts.extend(figure.shapes.iter_mut().filter_map(|shape| match shape {
                Shape::Label { text, .. } => Some(text),
                Shape::Line { .. } | Shape::Mark { .. } => None,
            }));
        }
        Content::Contents
        | Content::PageBreak
        | Content::SheetStart { .. }
        | Content::SheetEnd { .. }
        | Content::ProblemStart { .. }
        | Content::ProblemEnd
        | Content::AnswerSpace { .. }
        | Content::ColumnsStart
        | Content::ColumnsEnd
        | Content::RowStart
        | Content::RowNext
        | Content::RowEnd
        | Content::FlowStart { .. }
        | Content::FlowEnd { .. } => {}
    }
    for text in texts {
        reveal(text, trace);
    }
}
