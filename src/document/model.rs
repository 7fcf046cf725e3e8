//! What a page holds, in no output syntax.

use std::collections::HashMap;

use super::figure::Figure;
use super::formula::Formula;
use super::options::Space;
use super::table::PlacedTable;
use super::text::{Inline, Text};
use crate::trace::StepKind;

pub(crate) struct Document {
    pub(crate) kind: DocumentKind,
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DocumentKind {
    /// The working of one problem.
    Report,
    /// The working of several problems.
    Booklet,
    /// The students' sheet.
    Sheet,
    Key,
}

pub(crate) struct Block {
    pub(crate) kind: BlockKind,
    pub(crate) content: Content,
}

/// The part of a document that a block belongs to, so that a template can treat it in its own way.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BlockKind {
    /// The narration of a step.
    Step(StepKind),
    Title,
    Contents,
    Problem,
    Answer,
    /// The closing section of a report.
    Result,
    Plot,
    Note,
    /// The frame of a students' sheet.
    Sheet,
    /// The heading and instructions of one of its sections.
    Section,
    /// A key's tables of answers.
    Marking,
    /// The frame of a key's worked solutions.
    Key,
}

pub(crate) enum Content {
    /// A heading. `entry` is its line in the table of contents.
    Heading {
        level: usize,
        number: Option<String>,
        text: Text,
        entry: Option<Text>,
    },
    Paragraph(Text),
    Display(Formula),
    Theorem {
        name: Text,
        text: Text,
    },
    /// The answer to a problem. A short one is kept on one page, and the fitting pass sets `short`.
    Answer {
        title: Text,
        lines: Vec<Text>,
        short: bool,
    },
    Table(Box<PlacedTable>),
    Figure(Box<Figure>),
    /// The table of contents, with an entry for each problem.
    Contents(Vec<Text>),
    PageBreak,
    /// Starts one student's copy of a worksheet.
    SheetStart {
        /// The number of the version, from 1.
        number: usize,
        version: Option<Text>,
        student: Option<Text>,
        total: Option<Text>,
    },
    SheetEnd {
        duplex: bool,
    },
    /// Starts a problem, which stays on one page up to its `ProblemEnd`.
    ProblemStart {
        number: usize,
        points: Option<Text>,
        /// Whether this is a later part of the problem, which may go to the next page.
        continued: bool,
    },
    ProblemEnd,
    AnswerSpace {
        style: Space,
        lines: usize,
        /// Whether it stands in one of two columns.
        narrow: bool,
    },
    ColumnsStart,
    ColumnsEnd,
    /// Starts a row of two problems side by side, which stay on one page.
    RowStart,
    RowNext,
    RowEnd,
    /// Starts text that runs on through columns and pages. The fitting pass may reduce it to one
    /// column.
    FlowStart {
        columns: usize,
    },
    FlowEnd {
        columns: usize,
    },
}

impl Document {
    /// Numbers the tables and the figures, and makes their labels distinct.
    pub(crate) fn new(kind: DocumentKind, title: String, mut blocks: Vec<Block>) -> Self {
        let (mut tables, mut figures) = (0, 0);
        let mut uses_of_label: HashMap<String, usize> = HashMap::new();
        for block in &mut blocks {
            let (count, caption) = match &mut block.content {
                Content::Table(table) => (&mut tables, table.caption.as_mut()),
                Content::Figure(figure) if !figure.bare => {
                    (&mut figures, Some(&mut figure.caption))
                }
                _ => continue,
            };
            let Some(caption) = caption else { continue };
            *count += 1;
            caption.number = *count;
            let uses = uses_of_label.entry(caption.label.clone()).or_default();
            *uses += 1;
            if *uses > 1 {
                caption.label += &format!("-{uses}");
            }
        }
        Self {
            kind,
            title,
            blocks,
        }
    }
}

/// How much of a document stands before one of its pieces.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    pub(crate) blocks: usize,
    /// The problems that have an entry in the contents.
    pub(crate) problems: usize,
    tables: usize,
    figures: usize,
}

impl Document {
    /// Renumbers this piece's tables and figures, and the citations of them, to follow those in
    /// `counts`. Then adds the piece to `counts`.
    pub(crate) fn follow(&mut self, counts: &mut Counts) {
        let before = *counts;
        counts.blocks += self.blocks.len();
        for block in &mut self.blocks {
            match &mut block.content {
                Content::Heading { entry: Some(_), .. } => counts.problems += 1,
                Content::Table(table) => {
                    if let Some(caption) = &mut table.caption {
                        caption.number += before.tables;
                        counts.tables = caption.number;
                    }
                }
                Content::Figure(figure) if !figure.bare => {
                    figure.caption.number += before.figures;
                    counts.figures = figure.caption.number;
                }
                Content::Paragraph(text) => {
                    for inline in &mut text.0 {
                        if let Inline::Citation(cited) = inline {
                            cited.number += if cited.is_figure {
                                before.figures
                            } else {
                                before.tables
                            };
                        }
                    }
                }
                _ => {}
            }
        }
    }
}
