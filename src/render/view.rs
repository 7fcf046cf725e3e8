//! What templates receive. docs/templates.md lists every name, and each must stay.

use tera::Value;

use super::plain;
use super::slides::Slide;
use super::syntax::{Syntax, lone_number};
use crate::document::{
    Align, Block, Cell, Column, Content, Figure, Inline, Part, PlacedTable, Row, Shape, Text,
};

/// The widest last column that counts as a short remark, in em.
const LONGEST_REMARK: f64 = 12.0;

/// A table of named values, as in `map!(level: 1, text: "Bounds")`.
macro_rules! map {
    ($($key:ident: $value:expr),* $(,)?) => {
        tera::Value::from(tera::Map::from_iter([$(
            (tera::value::Key::Str(stringify!($key)), tera::Value::from($value))
        ),*]))
    };
}
pub(super) use map;

pub(super) fn list<T>(items: impl IntoIterator<Item = T>, view: impl FnMut(T) -> Value) -> Value {
    items.into_iter().map(view).collect::<Vec<_>>().into()
}

/// Marks text as needing no escaping. It is for our own words and numbers.
pub(super) fn safe(text: &str) -> Value {
    Value::safe_string(text)
}

fn length(value: f64) -> Value {
    safe(&format!("{value:.2}"))
}

/// Whether the paragraph before it should stay on the same page.
fn needs_lead_in(content: &Content) -> bool {
    matches!(
        content,
        Content::Display(_) | Content::Table(_) | Content::Figure(_) | Content::ProblemStart { .. }
    )
}

impl Syntax {
    pub(super) fn view(&self, text: &Text) -> Value {
        safe(&self.text(text))
    }

    pub(super) fn blocks(&self, blocks: &[Block]) -> Value {
        let next_contents = blocks
            .iter()
            .skip(1)
            .map(|block| Some(&block.content))
            .chain([None]);
        list(blocks.iter().zip(next_contents), |(block, next)| {
            let (name, fields) = self.content(&block.content, next);
            let mut fields = fields.into_map().unwrap_or_default();
            fields.extend(
                [("type", name), ("kind", block.kind.name())]
                    .map(|(key, value)| (tera::value::Key::Str(key), safe(value))),
            );
            // `before_answer` marks an unbroken block just before the answer, so that a template
            // can keep the answer from standing alone at the top of a page.
            let is_whole = match &block.content {
                Content::Table(table) => matches!(&table.parts[..], [part] if !part.long),
                content => matches!(content, Content::Paragraph(_) | Content::Display(_)),
            };
            let before_answer = is_whole && matches!(next, Some(Content::Answer { .. }));
            fields.insert(tera::value::Key::Str("before_answer"), before_answer.into());
            fields.into()
        })
    }

    pub(super) fn slide(&self, slide: &Slide) -> Value {
        map!(
            title: self.view(&slide.title),
            footer: slide.footer.as_ref().map(|text| self.view(text)),
            blocks: self.blocks(&slide.blocks),
            later: self.blocks(&slide.later),
            stages: slide.stages,
        )
    }

    /// The name of a block's type and its fields, as templates get them. `next` is the block after
    /// it, which tells whether a paragraph leads on to something.
    fn content(&self, content: &Content, next: Option<&Content>) -> (&'static str, Value) {
        let optional = |text: &Option<Text>| text.as_ref().map(|text| self.view(text));
        match content {
            Content::Heading {
                level,
                number,
                text,
                entry,
            } => (
                "heading",
                map!(
                    level: *level,
                    numbered: number.is_some(),
                    number: number.as_deref().map(safe),
                    text: self.view(text),
                    entry: optional(entry),
                ),
            ),
            Content::Paragraph(text) => (
                "paragraph",
                map!(
                    text: self.view(text),
                    leads_on: next.is_some_and(needs_lead_in),
                    ragged: matches!(text.0.first(), Some(Inline::Code(_))),
                    runs_on: text.starts_in_lower_case(),
                ),
            ),
            Content::Display(formula) => {
                let mut written = String::new();
                (self.formula)(formula, true, &mut written);
                ("formula", map!(text: safe(&written)))
            }
            Content::Theorem { name, text } => (
                "theorem",
                map!(
                    name: self.view(name),
                    strong_name: self.view(&name.clone().strong()),
                    text: self.view(text),
                ),
            ),
            Content::Answer {
                title,
                lines,
                short,
            } => (
                "answer",
                map!(
                    title: self.view(title),
                    strong_title: self.view(&title.clone().strong()),
                    lines: list(lines, |line| self.view(line)),
                    short: *short,
                ),
            ),
            Content::Table(table) => ("table", self.table(table)),
            Content::Figure(figure) => ("figure", self.figure(figure)),
            Content::Contents(entries) => (
                "contents",
                map!(entries: list(entries, |entry| self.view(entry))),
            ),
            Content::PageBreak => ("page_break", map!()),
            Content::SheetStart {
                number,
                version,
                student,
                total,
            } => (
                "sheet_start",
                map!(
                    number: *number,
                    version: optional(version),
                    plain_version: version.as_ref().map(|text| plain::SYNTAX.text(text)),
                    student: optional(student),
                    total: optional(total),
                ),
            ),
            Content::SheetEnd { duplex } => ("sheet_end", map!(duplex: *duplex)),
            Content::ProblemStart {
                number,
                points,
                continued,
            } => (
                "problem_start",
                map!(number: *number, points: optional(points), continued: *continued),
            ),
            Content::ProblemEnd => ("problem_end", map!()),
            Content::AnswerSpace {
                style,
                lines,
                narrow,
            } => (
                "space",
                map!(style: safe(&style.to_string()), lines: *lines, narrow: *narrow),
            ),
            Content::ColumnsStart => ("columns_start", map!()),
            Content::ColumnsEnd => ("columns_end", map!()),
            Content::RowStart => ("row_start", map!()),
            Content::RowNext => ("row_next", map!()),
            Content::RowEnd => ("row_end", map!()),
            Content::FlowStart { columns } => ("flow_start", map!(columns: *columns)),
            Content::FlowEnd { columns } => ("flow_end", map!(columns: *columns)),
        }
    }

    fn table(&self, table: &PlacedTable) -> Value {
        let caption = table.caption.as_ref();
        map!(
            number: caption.map(|caption| caption.number),
            label: caption.map(|caption| safe(&caption.label)),
            hyphen_label: caption.map(|caption| safe(&caption.hyphen_label())),
            caption: caption.map(|caption| self.view(&caption.text)),
            width: length(table.parts.iter().map(|part| part.width).fold(0.0, f64::max)),
            parts: list(&table.parts, |part| self.part(part)),
            narrow_parts: list(&table.narrow_parts, |part| self.part(part)),
        )
    }

    /// One part of a table as templates get it: its columns, header and rows. It also says which
    /// columns have a known width and which rows are one line high.
    fn part(&self, part: &Part) -> Value {
        let cells = |cells: &[Cell]| {
            list(cells.iter().zip(&part.columns), |(cell, column)| {
                let wrap = column
                    .wrap
                    .filter(|&wrap| cell.text.width() * 1.2 > wrap)
                    .map(length);
                map!(
                    text: self.view(&cell.text),
                    number: lone_number(&cell.text).as_deref().map(safe),
                    mark: safe(cell.mark.name()),
                    align: safe(column.align.letter()),
                    wrap: wrap,
                    tall: cell.text.is_tall(),
                    rule_left: cell.rule_left,
                    rule_above: cell.rule_above,
                    stage: cell.stage,
                )
            })
        };
        let column = |(index, column): (usize, &Column)| {
            // A column is rigid if its estimated width is close enough to be used as it is. Words
            // are estimated less closely, but the room to spare does not show after a short remark.
            let is_remark = index + 1 == part.columns.len()
                && column.align == Align::Left
                && column.width <= LONGEST_REMARK;
            let is_rigid =
                column.wrap.is_none() && (is_remark || part.column(index).all(Cell::is_one_term));
            map!(
                align: safe(column.align.letter()),
                wrap: column.wrap.map(length),
                width: column.width,
                rigid_width: is_rigid.then(|| length(column.width + part.gap())),
            )
        };
        let wraps = part.columns.iter().any(|column| column.wrap.is_some());
        let is_one_line = |cells: &[Cell]| {
            !wraps && !cells.iter().any(Cell::is_high) && !cells.iter().all(Cell::is_empty)
        };
        let row = |row: &Row| {
            map!(
                cells: cells(&row.cells),
                one_line: is_one_line(&row.cells),
                divided: row.divided,
                starts_run: row.starts_run,
            )
        };
        map!(
            columns: list(part.columns.iter().enumerate(), column),
            header: cells(&part.header),
            one_line_header: is_one_line(&part.header),
            rows: list(&part.rows, row),
            width: part.width,
            long: part.long,
            tight: part.tight,
            wraps: wraps,
            widest: cells(&if part.long { part.widest() } else { Vec::new() }),
        )
    }

    /// A figure as templates get it: its caption, size and shapes. Each point also has `down`, its
    /// distance from the top, for formats whose y points down.
    fn figure(&self, figure: &Figure) -> Value {
        let point =
            |[x, y]: [f64; 2]| map!(x: length(x), y: length(y), down: length(figure.size[1] - y));
        let shape = |shape: &Shape| match shape {
            Shape::Line { style, points } => {
                map!(
                    type: safe("line"),
                    style: safe(style.name()),
                    points: list(points.iter().copied(), point),
                )
            }
            Shape::Mark { style, at } => {
                map!(type: safe("mark"), style: safe(style.name()), at: point(*at))
            }
            Shape::Label { align, at, text } => {
                map!(
                    type: safe("label"),
                    align: safe(align.name()),
                    at: point(*at),
                    text: self.view(text),
                    plain: plain::SYNTAX.text(text),
                )
            }
        };
        map!(
            number: figure.caption.number,
            bare: figure.bare,
            label: safe(&figure.caption.label),
            hyphen_label: safe(&figure.caption.hyphen_label()),
            caption: self.view(&figure.caption.text),
            description: plain::SYNTAX.text(&figure.caption.text),
            width: length(figure.size[0]),
            height: length(figure.size[1]),
            shapes: list(&figure.shapes, shape),
        )
    }
}
