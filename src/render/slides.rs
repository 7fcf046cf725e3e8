//! Deals a report's blocks out to slides: one step on each, and the answer last.
//!
//! Heights are estimated, in lines of text. The templates shrink a slide that is still too full.

use crate::document::{
    Atom, Block, BlockKind, Cell, Content, Formula, Part, PlacedTable, Row, Text,
};

/// The room under a slide's title, and the width of its line in em.
const LINES: f64 = 12.5;
const LINE: f64 = 30.0;
/// The height of a line, in millimetres.
const LINE_HEIGHT: f64 = 6.0;
const MOST_TITLE_WIDTH: f64 = 24.0;
/// The most lines of a table on one slide. A longer one goes on over several. One without a header,
/// such as a long division, is allowed more lines, as it is better shrunk than cut.
const MOST_TABLE_LINES: f64 = 8.5;
const MOST_ARRANGEMENT_LINES: f64 = 15.0;

pub(super) struct Slide {
    pub(super) title: Text,
    /// The problem, unless it is the title.
    pub(super) footer: Option<Text>,
    pub(super) blocks: Vec<Block>,
    /// What follows a table that fills. It appears when the table is full.
    pub(super) later: Vec<Block>,
    /// How often the slide is shown, with more of its table each time.
    pub(super) stages: usize,
}

/// The slides of each problem in turn. `title` heads them where the problem's own formula is too
/// wide to do so.
pub(super) fn slides(mut blocks: Vec<Block>, title: &str) -> Vec<Slide> {
    blocks.retain(|block| !matches!(block.kind, BlockKind::Contents | BlockKind::Title));
    let mut problems: Vec<Vec<Block>> = vec![Vec::new()];
    for block in blocks {
        if matches!(block.content, Content::Heading { entry: Some(_), .. }) {
            problems.push(Vec::new());
        }
        problems.last_mut().expect("there is one").push(block);
    }
    problems
        .into_iter()
        .flat_map(|blocks| of_problem(blocks, Text::words(title)))
        .collect()
}

/// The slides of one problem: one or more for each step, and the answer last. A slide's title is
/// its step's heading, or else the problem's formula, or else `usual_title`.
fn of_problem(mut blocks: Vec<Block>, usual_title: Text) -> Vec<Slide> {
    blocks.sort_by_key(|block| matches!(block.content, Content::Answer { .. }));
    let problem = blocks.iter().find_map(asked_formula).map(Text::from);
    let (mut slides, mut heading) = (Vec::new(), None);
    for (index, step) in steps(blocks).into_iter().enumerate() {
        let mut body = Vec::new();
        if !matches!(step[0].kind, BlockKind::Step(_) | BlockKind::Result) {
            heading = None;
        }
        for block in step {
            match block.content {
                Content::Heading { text, .. } => heading = Some(text),
                Content::Table(table) => body.extend(pieces(*table).map(|content| Block {
                    kind: block.kind,
                    content,
                })),
                _ => body.push(block),
            }
        }
        let problem = problem.clone().filter(|_| index > 0);
        let (title, footer) = match heading.clone() {
            Some(heading) => (heading, problem),
            None => (problem.unwrap_or_else(|| usual_title.clone()), None),
        };
        slides.extend(
            by_height(body)
                .into_iter()
                .map(|blocks| staged(title.clone(), footer.clone(), blocks)),
        );
    }
    slides
}

/// The formula of the question, if it fits a title.
fn asked_formula(block: &Block) -> Option<Formula> {
    let Content::Display(Formula(atoms)) = &block.content else {
        return None;
    };
    let formula = Formula(
        atoms
            .strip_suffix(&[Atom::Symbol('.')])
            .unwrap_or(atoms)
            .to_vec(),
    );
    (block.kind == BlockKind::Problem && formula.width() <= MOST_TITLE_WIDTH).then_some(formula)
}

/// The runs of blocks that belong to one step. None is empty.
fn steps(blocks: Vec<Block>) -> Vec<Vec<Block>> {
    let mut steps: Vec<Vec<Block>> = Vec::new();
    for block in blocks {
        match steps.last_mut() {
            Some(step)
                if step[0].kind == block.kind
                    && !matches!(block.content, Content::Heading { .. }) =>
            {
                step.push(block)
            }
            _ => steps.push(vec![block]),
        }
    }
    steps
}

/// Cuts a table into smaller ones: one for each group of columns and each slideful of rows.
fn pieces(table: PlacedTable) -> impl Iterator<Item = Content> {
    let mut parts = Vec::new();
    for mut part in table.parts {
        let rows = std::mem::take(&mut part.rows);
        let total: f64 = rows.iter().map(|row| row_height(&row.cells, &part)).sum();
        let most = if part.header.is_empty() {
            MOST_ARRANGEMENT_LINES
        } else {
            MOST_TABLE_LINES
        };
        let count = (total / most).ceil().max(1.0) as usize;
        for run in rows.chunks(rows.len().div_ceil(count).max(1)) {
            let mut rows: Vec<Row> = run.to_vec();
            rows[0].divided = false;
            parts.push(Part {
                rows,
                ..part.clone()
            });
        }
    }
    parts.into_iter().map(move |part| {
        Content::Table(Box::new(PlacedTable {
            caption: table.caption.clone(),
            parts: vec![part],
            narrow_parts: Vec::new(),
        }))
    })
}

fn row_height(cells: &[Cell], part: &Part) -> f64 {
    let lines = cells.iter().zip(&part.columns).map(|(cell, column)| {
        let lines = column
            .wrap
            .map_or(1.0, |wrap| (cell.width() / wrap).ceil().max(1.0));
        lines * if cell.text.is_tall() { 1.4 } else { 1.05 }
    });
    lines.fold(0.0, f64::max)
}

fn height(block: &Block) -> f64 {
    let lines = |width: f64| (width / LINE).ceil();
    0.45 + match &block.content {
        Content::Paragraph(text) => lines(text.width()),
        Content::Theorem { name, text } => lines(1.15 * (name.width() + text.width())),
        Content::Display(formula) => {
            lines(formula.width()) * if formula.is_tall() { 1.9 } else { 1.0 }
        }
        Content::Figure(figure) => figure.size[1] / LINE_HEIGHT + 1.0,
        Content::Table(table) => {
            let part = &table.parts[0];
            let rows = part.rows.iter().map(|row| &row.cells).chain([&part.header]);
            rows.map(|cells| row_height(cells, part)).sum::<f64>()
                + f64::from(table.caption.is_some())
        }
        _ => 0.0,
    }
}

fn fills(block: &Block) -> bool {
    let Content::Table(table) = &block.content else {
        return false;
    };
    table.parts[0]
        .rows
        .iter()
        .flat_map(|row| &row.cells)
        .any(|cell| cell.stage > 0)
}

/// Deals blocks out to as many slides as their height needs. A slide has at most one table that
/// fills step by step, and a sentence stays with what it leads to if both fit.
fn by_height(blocks: Vec<Block>) -> Vec<Vec<Block>> {
    let (mut slides, mut current) = (Vec::new(), Vec::<Block>::new());
    for block in blocks {
        let is_full = current.iter().map(height).sum::<f64>() + height(&block) > LINES;
        if !current.is_empty() && (is_full || fills(&block) && current.iter().any(fills)) {
            let is_led_to = matches!(block.content, Content::Display(_) | Content::Table(_));
            let leads = |last: &mut Block| {
                is_led_to
                    && matches!(last.content, Content::Paragraph(_))
                    && height(last) + height(&block) <= LINES
            };
            let lead_in = current.pop_if(leads);
            slides.push(std::mem::replace(
                &mut current,
                lead_in.into_iter().collect(),
            ));
        }
        current.push(block);
    }
    slides.push(current);
    slides.retain(|blocks| !blocks.is_empty());
    slides
}

/// Makes a slide of the blocks, holding back those after a table that fills step by step. The
/// table's stages are renumbered from 2, as the slide's first showing has none of them.
fn staged(title: Text, footer: Option<Text>, mut blocks: Vec<Block>) -> Slide {
    let later = blocks.split_off(
        blocks
            .iter()
            .position(fills)
            .map_or(blocks.len(), |table| table + 1),
    );
    let mut stages = vec![0];
    if let Some(Content::Table(table)) = blocks.last_mut().map(|block| &mut block.content) {
        let part = &mut table.parts[0];
        stages.extend(
            part.cells_mut()
                .filter(|cell| !cell.is_empty())
                .map(|cell| cell.stage),
        );
        stages.sort_unstable();
        stages.dedup();
        for cell in part.cells_mut().filter(|cell| cell.stage > 0) {
            cell.stage = stages
                .binary_search(&cell.stage)
                .map_or(0, |place| place + 1);
        }
    }
    Slide {
        title,
        footer,
        blocks,
        later,
        stages: stages.len(),
    }
}
