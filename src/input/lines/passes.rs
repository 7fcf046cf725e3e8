//! The order in which a list is undressed.

use rayon::prelude::*;

use super::entry::{Entry, Note};
use super::{answers, continued, label, marks, prefix, wording};
use crate::input::error::InputError;
use crate::input::problem::Problem;

/// A problem or its error, and the line that it starts on.
type Outcome = (usize, Result<Problem, InputError>);

/// Smaller lists are read sooner on one thread.
const LINES_PER_THREAD: usize = 256;

/// Reads the lines of a text, where a problem may run on or have its answer under it.
pub(in crate::input) fn read_lines(mut entries: Vec<Entry>, notes: &mut Vec<Note>) -> Vec<Outcome> {
    answers::cut(&mut entries, notes);
    take_labels(&mut entries);
    finish(continued::join(entries, notes), notes)
}

/// Reads the cells of a column, each of which is one problem.
pub(in crate::input) fn read_cells(mut entries: Vec<Entry>, notes: &mut Vec<Note>) -> Vec<Outcome> {
    answers::cut(&mut entries, notes);
    take_labels(&mut entries);
    finish(entries, notes)
}

fn take_labels(entries: &mut [Entry]) {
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
    let mut entries = vec![Entry::new(1, line)];
    answers::cut(&mut entries, &mut Vec::new());
    let entry = &mut entries[0];
    label::take(entry);
    marks::take_sure(entry);
    wording::take(entry);
    entry.parse()
}
