//! The options of a multiple-choice problem: on the sheet, and with their mistakes in the key.

use super::mistakes;
use crate::algebra::Rational;
use crate::document::{Atom, Formula, Text, math};
use crate::narrate::answers::factors_over::factored_over;
use crate::narrate::answers::intervals::solution_set;
use crate::narrate::answers::solution_set::listed_roots;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Field, Proposal, Solution, TaskKind, Trace};

pub(crate) const LETTERS: [&str; 5] = ["A", "B", "C", "D", "E"];

/// The place of the right option. `None` for an open problem.
pub(crate) fn right_place(trace: &Trace) -> Option<usize> {
    trace
        .choices()
        .iter()
        .position(|option| option.slips.is_empty())
}

pub(crate) fn right_letter(trace: &Trace) -> Option<Text> {
    right_place(trace).map(|place| Text::words(LETTERS[place]))
}

fn mark(writer: &Writer<'_>, letter: &str) -> Text {
    text!(writer, "option-letter", letter = Text::words(letter))
}

/// Writes the options after their letters. Numbers stand in one line, and other options in a line
/// each.
pub(crate) fn list(writer: &mut Writer<'_>, trace: &Trace) {
    writer.end_paragraph();
    for (option, letter) in trace.choices().iter().zip(LETTERS) {
        let mut text =
            mark(writer, letter).then("\u{a0}", written(writer, trace, &option.proposal));
        match option.proposal {
            Proposal::Number(_) => text = text.then("", math!("~ ~").into()),
            _ => writer.end_paragraph(),
        }
        writer.sentence(text);
    }
    writer.end_paragraph();
}

/// Writes a paragraph for each wrong option, which names the mistakes that lead to it.
pub(crate) fn explain(writer: &mut Writer<'_>, trace: &Trace) {
    for (option, letter) in trace
        .choices()
        .iter()
        .zip(LETTERS)
        .filter(|(option, _)| !option.slips.is_empty())
    {
        writer.end_paragraph();
        let named = option
            .slips
            .iter()
            .map(|slip| writer.text(mistakes::named(slip, trace)));
        say!(
            writer,
            "option-wrong",
            letter = mark(writer, letter).strong(),
            option = written(writer, trace, &option.proposal),
            mistakes = Text::joined(named, "; ")
        );
    }
    writer.end_paragraph();
}

/// An option as the page shows it, in the form that its kind of answer has. A candidate and its
/// opposite are joined by ±.
fn written(writer: &Writer<'_>, trace: &Trace, proposal: &Proposal) -> Text {
    let options = trace.solve_options();
    match proposal {
        Proposal::Roots(roots) => listed_roots(writer, roots, options.roots_in()),
        Proposal::Candidates(listed) => {
            let has_opposite = |candidate: &Rational| listed.contains(&-candidate);
            let entry = |candidate: &Rational| match candidate.sign() {
                -1 if has_opposite(candidate) => None,
                1 if has_opposite(candidate) => {
                    Some(Formula::of(Atom::Symbol('±')).then(Formula::slashed(candidate)))
                }
                _ => Some(Formula::slashed(candidate)),
            };
            Formula::list(listed.iter().filter_map(entry)).into()
        }
        Proposal::Number(value) => Formula::from(value).into(),
        Proposal::Polynomial(polynomial) => writer.polynomial(polynomial).into(),
        Proposal::Division {
            quotient,
            remainder,
        } => text!(
            writer,
            "option-division",
            quotient = writer.polynomial(quotient),
            remainder = writer.polynomial(remainder)
        ),
        Proposal::Factors { constant, factors } => {
            let is_factoring = trace
                .task
                .as_ref()
                .is_some_and(|task| task.kind == TaskKind::Factor);
            let field = options
                .over
                .filter(|_| is_factoring)
                .unwrap_or(Field::Rational);
            let product = Solution {
                rational_roots: Vec::new(),
                constant: constant.clone(),
                factors: factors.clone(),
                fully_factored: true,
                real_roots: None,
                complex_roots: None,
            };
            factored_over(writer.variable, &product, field).into()
        }
        Proposal::Values(values) => Formula::spaced(
            values
                .iter()
                .map(|(&letter, value)| math!("@ = @", letter, value)),
        )
        .into(),
        Proposal::Intervals { ends, holds } => solution_set(
            writer,
            &ends.iter().map(Formula::from).collect::<Vec<_>>(),
            holds,
        ),
    }
}
