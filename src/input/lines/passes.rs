//! The order of the passes that take answers, labels, marks and wording off the lines of a list.

use rayon::prelude::*;

use super::entry::{Entry, Note};
use super::title::is_title;
use super::{answers, continued, label, marks, prefix, wording};
use crate::input::error::InputError;
use crate::input::problem::Problem;

/// A problem or its error, and the line that it starts on.
pub(in crate::input) type Outcome = (usize, Result<Problem, InputError>);

/// The fewest lines that are given to a thread. Smaller lists are read sooner on one.
const LINES_PER_THREAD: usize = 256;

/// Reads the lines of a text, where a problem may run on or have its answer under it.
pub(in crate::input) fn read_lines(mut entries: Vec<Entry>, notes: &mut Vec<Note>) -> Vec<Outcome> {
    answers::drop_lines(&mut entries, notes);
    take_answers_and_labels(&mut entries, notes);
    finish(continued::join(entries, notes), notes)
}

/// Reads the cells of a column, each of which is one problem.
pub(in crate::input) fn read_cells(mut entries: Vec<Entry>, notes: &mut Vec<Note>) -> Vec<Outcome> {
    take_answers_and_labels(&mut entries, notes);
    finish(entries, notes)
}

fn take_answers_and_labels(entries: &mut [Entry], notes: &mut Vec<Note>) {
    notes.extend(entries.iter_mut().filter_map(answers::cut));
    entries
        .par_iter_mut()
        .with_min_len(LINES_PER_THREAD)
        .for_each(label::take);
}

fn finish(mut entries: Vec<Entry>, notes: &mut Vec<Note>) -> Vec<Outcome> {
    marks::settle(&mut entries, notes);
    prefix::settle(&mut entries, notes);
    entries.iter_mut().for_each(wording::take);
    answers::refuse_unnamed(&mut entries);
    entries
        .par_iter()
        .with_min_len(LINES_PER_THREAD)
        .map(|entry| (entry.line, entry.problem()))
        .collect()
}

/// Reads a problem that stands alone, without what is surely a label, marks or wording. An error
/// comes with the number of characters before the problem.
pub(crate) fn parse_labelled(line: &str) -> Result<Problem, (InputError, usize)> {
    let entry = &mut Entry::new(1, line);
    answers::cut(entry);
    label::take(entry);
    marks::take_sure(entry);
    wording::take(entry);
    entry.parse()
}

/// Whether a line among prose is set as a problem: it has a label, or no words but an instruction.
pub(in crate::input) fn is_set_as_problem(line: &str) -> bool {
    let entry = &mut Entry::new(1, line);
    answers::cut(entry);
    marks::take_sure(entry);
    let body = entry.body();
    let around = wording::around(body, &wording::delimited(body));
    let words: Vec<&str> = around
        .split(|character: char| !character.is_alphabetic() && character != '\\')
        .filter(|word| word.chars().count() > 2 && !word.contains('\\'))
        .collect();
    let is_labelled = label::starts_with_label(body) || body.starts_with(char::is_numeric);
    let is_plain = words.is_empty() || wording::is_instruction(&words.join(" "));
    (is_labelled || is_plain) && !is_title(body) && body.contains(char::is_numeric)
        || around == body && parse_labelled(body).is_ok()
}
