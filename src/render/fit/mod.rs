//! The fitting pass, for formats whose lines have a fixed width. It marks where formulas may
//! break and splits wide tables. It changes no word and leaves nothing out.

mod breaks;
mod products;
mod tables;

use crate::document::{Block, Content, Part, PlacedTable, RenderOptions, Text};
use breaks::{allow_breaks, break_between_sides};

/// An answer of more lines is not kept on one page.
const MOST_SHORT_ANSWER_LINES: f64 = 16.0;

/// The share of a line that one unbroken piece may take: where lines are centred or ragged, and in
/// a justified paragraph, whose spaces must make up for the piece that moves to the next line.
const SHARE_OF_RAGGED_LINE: f64 = 0.85;
const SHARE_OF_JUSTIFIED_LINE: f64 = 0.5;
/// The line of a telephone's screen, in em.
const NARROWEST_SCREEN: f64 = 20.0;

/// The room on a line, in em of the tables' type.
#[derive(Clone, Copy)]
struct Measure {
    line: f64,
    /// A narrower line that the content must fit as well, where the host document decides the
    /// width.
    narrow_line: Option<f64>,
    /// The narrowest line that a formula must fit, if the reader's window decides.
    screen: Option<f64>,
    /// The widest piece of a formula that stays unbroken in a table.
    unit: f64,
    /// A table of more lines may go on over pages.
    most_unbroken: usize,
}

const PAGE: Measure = Measure {
    line: 44.0,
    narrow_line: None,
    screen: None,
    unit: 15.0,
    most_unbroken: 16,
};
/// One of the two columns of a compact worksheet.
const COLUMN: Measure = Measure {
    line: 19.5,
    narrow_line: None,
    unit: 7.5,
    ..PAGE
};
/// One of the two columns of a key, which has narrower margins.
const FLOW: Measure = Measure {
    line: 24.0,
    narrow_line: None,
    unit: 12.0,
    ..PAGE
};
/// A fragment in a host document. The standard LaTeX classes leave 33 em in one column and 20 em in
/// two.
const FRAGMENT: Measure = Measure {
    line: 33.0,
    narrow_line: Some(20.0),
    screen: None,
    unit: 8.0,
    // The page may be a slide.
    most_unbroken: 9,
};

/// A slide. Its tables never go on over pages, as they are cut by the slide's height instead.
const SLIDE: Measure = Measure {
    line: 32.0,
    narrow_line: None,
    screen: None,
    unit: 12.0,
    most_unbroken: usize::MAX,
};

pub(crate) fn fit(blocks: &mut [Block], options: &RenderOptions) {
    fit_to(blocks, if options.fragment { FRAGMENT } else { PAGE });
}

/// The same for a web page, which may be read on a small screen.
pub(crate) fn fit_to_screen(blocks: &mut [Block], options: &RenderOptions) {
    let measure = if options.fragment { FRAGMENT } else { PAGE };
    fit_to(
        blocks,
        Measure {
            screen: Some(NARROWEST_SCREEN),
            ..measure
        },
    );
}

pub(crate) fn fit_to_slides(blocks: &mut [Block]) {
    fit_to(blocks, SLIDE);
}

/// Marks the breaks in the blocks' formulas, splits their tables, and finds which answers are
/// short. Blocks that stand in columns are fitted to the column, and others to `whole_line`.
fn fit_to(blocks: &mut [Block], whole_line: Measure) {
    let mut measure = whole_line;
    choose_columns(blocks);
    for block in blocks {
        match &mut block.content {
            Content::FlowStart { columns } if *columns > 1 => measure = FLOW,
            Content::FlowStart { .. } | Content::FlowEnd { .. } => measure = whole_line,
            Content::ColumnsStart | Content::RowStart => measure = COLUMN,
            Content::ColumnsEnd | Content::RowEnd => measure = whole_line,
            Content::Paragraph(text) | Content::Theorem { text, .. } => {
                measure.fit_text(text, measure.room(SHARE_OF_JUSTIFIED_LINE))
            }
            Content::Display(formula) if [FLOW.line, SLIDE.line].contains(&measure.line) => {
                break_between_sides(formula, measure.room(SHARE_OF_RAGGED_LINE))
            }
            Content::Display(formula) => {
                allow_breaks(formula, measure.unit, measure.room(SHARE_OF_RAGGED_LINE))
            }
            Content::Answer { lines, short, .. } => {
                let mut height = 0.0;
                for line in lines {
                    measure.fit_text(line, measure.room(SHARE_OF_RAGGED_LINE));
                    height += (line.width() / measure.narrow_line.unwrap_or(measure.line)).ceil();
                }
                *short = height <= MOST_SHORT_ANSWER_LINES;
            }
            Content::Table(table) => measure.fit_table(table),
            Content::Heading { text, .. } if measure.line == FLOW.line => {
                measure.fit_text(text, measure.room(SHARE_OF_RAGGED_LINE))
            }
            Content::Heading { .. }
            | Content::Figure(_)
            | Content::Contents(_)
            | Content::PageBreak
            | Content::SheetStart { .. }
            | Content::SheetEnd { .. }
            | Content::ProblemStart { .. }
            | Content::ProblemEnd
            | Content::RowNext
            | Content::AnswerSpace { .. } => {}
        }
    }
}

/// Reduces a flow of text to a single column, if two would split one of its tables.
fn choose_columns(blocks: &mut [Block]) {
    let is_cut = |block: &Block| match &block.content {
        Content::Table(table) => table
            .parts
            .iter()
            .any(|whole| FLOW.split(whole, FLOW.line).len() > 1),
        _ => false,
    };
    for run in blocks.split_inclusive_mut(|block| matches!(block.content, Content::FlowEnd { .. }))
    {
        let start = run
            .iter()
            .position(|block| matches!(block.content, Content::FlowStart { .. }));
        if let Some(start) = start.filter(|&start| run[start..].iter().any(is_cut)) {
            run[start].content = Content::FlowStart { columns: 1 };
            run[run.len() - 1].content = Content::FlowEnd { columns: 1 };
        }
    }
}

impl Measure {
    fn split(self, whole: &Part, line: f64) -> Vec<Part> {
        tables::split(whole, line, self.unit, self.most_unbroken)
    }

    /// The widest piece that stays unbroken, as a share of the narrowest line.
    fn room(self, share: f64) -> f64 {
        let lines = [self.narrow_line, self.screen].into_iter().flatten();
        (share * lines.fold(self.line, f64::min)).max(self.unit)
    }

    fn fit_text(self, text: &mut Text, room: f64) {
        for formula in text.formulas_mut() {
            allow_breaks(formula, self.unit, room);
        }
    }

    fn fit_table(self, table: &mut PlacedTable) {
        if let Some(caption) = &mut table.caption {
            self.fit_text(&mut caption.text, self.unit);
        }
        for whole in std::mem::take(&mut table.parts) {
            let parts = self.split(&whole, self.line);
            if let Some(narrow) = self.narrow_line
                && parts.iter().any(|part| part.width > narrow)
            {
                table.narrow_parts.extend(self.split(&whole, narrow));
            }
            table.parts.extend(parts);
        }
    }
}
