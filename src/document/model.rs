//! What a page holds, in no output syntax.

use std::collections::HashMap;

use super::formula::Formula;
use super::table::FittedTable;
use crate::worksheet::Space;

pub(crate) struct Document {
    /// `report`, `booklet`, `sheet` or `key`.
    pub(crate) kind: &'static str,
    pub(crate) title: String,
    pub(crate) blocks: Vec<Block>,
}

pub(crate) struct Block {
    /// The kind of the step that it narrates, or the part of the document.
    pub(crate) kind: &'static str,
    pub(crate) content: Content,
}

pub(crate) enum Content {
    /// `entry` is its line in the table of contents.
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
    /// A short one is kept on one page.
    Answer {
        title: Text,
        lines: Vec<Text>,
        short: bool,
    },
    Table(Box<FittedTable>),
    Figure(Box<Figure>),
    Contents,
    PageBreak,
    /// One student's copy of a worksheet.
    SheetStart {
        version: Option<Text>,
        student: Option<Text>,
        total: Option<Text>,
    },
    SheetEnd {
        duplex: bool,
    },
    /// Up to its end, a problem stays on one page.
    ProblemStart {
        number: usize,
        points: Option<Text>,
    },
    ProblemEnd,
    AnswerSpace {
        style: Space,
        lines: usize,
    },
    ColumnsStart,
    ColumnsEnd,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Text(pub(crate) Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Words(String),
    Strong(String),
    Math(Formula),
}

impl Text {
    pub(crate) fn words(words: &str) -> Self {
        Self(vec![Inline::Words(words.to_owned())])
    }

    pub(crate) fn then(mut self, separator: &str, next: Text) -> Self {
        if !self.0.is_empty() {
            self.0.push(Inline::Words(separator.to_owned()));
        }
        self.0.extend(next.0);
        self
    }

    pub(crate) fn formulas_mut(&mut self) -> impl Iterator<Item = &mut Formula> {
        self.0.iter_mut().filter_map(|inline| {
            if let Inline::Math(formula) = inline {
                Some(formula)
            } else {
                None
            }
        })
    }
}

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        Self(if formula.0.is_empty() {
            Vec::new()
        } else {
            vec![Inline::Math(formula)]
        })
    }
}

/// A drawing in millimetres, with y pointing up.
pub(crate) struct Figure {
    pub(crate) number: usize,
    pub(crate) label: String,
    pub(crate) caption: Text,
    pub(crate) size: [f64; 2],
    pub(crate) shapes: Vec<Shape>,
}

pub(crate) enum Shape {
    /// `axis`, `curve` or `guide`.
    Line {
        style: &'static str,
        points: Vec<[f64; 2]>,
    },
    /// `dot`, `ring`, `cross` or `tick`.
    Mark { style: &'static str, at: [f64; 2] },
    /// The text's `left` end, `center` or `right` end is at the point.
    Label {
        align: &'static str,
        at: [f64; 2],
        text: Text,
    },
}

impl Document {
    /// Numbers the tables and figures, and makes their labels distinct.
    pub(crate) fn new(kind: &'static str, title: String, mut blocks: Vec<Block>) -> Self {
        let mut counts = [0, 0];
        let mut uses: HashMap<String, usize> = HashMap::new();
        for block in &mut blocks {
            let (series, number, label) = match &mut block.content {
                Content::Table(table) => match &mut table.caption {
                    Some((number, label, _)) => (0, number, label),
                    None => continue,
                },
                Content::Figure(figure) => (1, &mut figure.number, &mut figure.label),
                _ => continue,
            };
            counts[series] += 1;
            *number = counts[series];
            let used = uses
                .entry(label.clone())
                .and_modify(|used| *used += 1)
                .or_insert(1);
            if *used > 1 {
                *label += &format!("-{used}");
            }
        }
        Self {
            kind,
            title,
            blocks,
        }
    }
}
