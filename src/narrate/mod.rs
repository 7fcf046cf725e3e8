//! Turns a trace into a document, in the words of a catalogue. Each method has a file of its own
//! name here. Nothing here knows an output syntax or the width of a line.

mod abridge;
mod axes;
mod chapter;
mod class_division;
mod class_table;
mod classical;
mod columns;
mod division_rows;
mod exact_roots;
mod exercise;
mod exercises;
mod explain;
mod factors_over;
mod finish;
mod graph;
mod intervals;
mod key;
mod labels;
mod lists;
mod long_division;
mod number_line;
mod numbers;
mod parallel;
mod polar;
mod quiz;
mod report;
mod roots;
mod route;
mod school;
mod search;
mod separators;
mod sheet;
mod skip;
mod solution;
mod solution_set;
mod solve;
mod subject;
mod synthetic;
mod task_table;
mod title;
mod unknown;
mod wording;
mod writer;

pub(crate) use quiz::question_bank;
pub use subject::Subject;
