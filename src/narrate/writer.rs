//! Builds blocks from catalogue messages, formulas and tables.

use std::cell::RefCell;

use fluent_bundle::{FluentArgs, FluentValue};

use super::abridge::{elide_columns, elide_rows, name_long_numbers, shorten};
use crate::Error;
use crate::algebra::{Integer, Polynomial, Rational, Ring, Surd};
use crate::document::notation::{slot, slot_index};
use crate::document::{
    Block, BlockKind, Caption, Content, Detail, Figure, Formula, Inline, PlacedTable,
    RenderOptions, Shape, Table, Text, notation,
};
use crate::resources::catalogue::Catalogue;

/// The widest that a formula may be before it is shortened, in em.
const MOST_IN_CELL: f64 = 75.0;
const MOST_IN_SENTENCE: f64 = 200.0;
const MOST_DISPLAYED: f64 = 700.0;
const MOST_IN_ANSWER: f64 = 1600.0;
/// How much of its tables' long numbers a document lists in full: about four pages.
const MOST_DIGITS_LISTED: usize = 15_000;

/// A value for a message.
pub(super) enum Argument {
    /// It can choose a plural.
    Count(usize),
    /// It can choose a variant.
    Choice(&'static str),
    Text(Text),
}

macro_rules! argument_from {
    ($($source:ty => |$value:ident| $argument:expr;)*) => {$(
        impl From<$source> for Argument {
            fn from($value: $source) -> Self {
                $argument
            }
        }
    )*};
}

argument_from! {
    usize => |count| Self::Count(count);
    bool => |flag| Self::Choice(if flag { "yes" } else { "no" });
    &'static str => |choice| Self::Choice(choice);
    Text => |text| Self::Text(text);
    Formula => |formula| Self::Text(formula.into());
    char => |letter| Formula::from(letter).into();
    &Formula => |formula| formula.clone().into();
    &Integer => |value| Formula::from(value).into();
    &Rational => |value| Formula::from(value).into();
    &Surd => |value| Formula::from(value).into();
}

/// A message as [`Text`].
macro_rules! text {
    ($writer:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $writer.text($key, vec![$((stringify!($name), $crate::narrate::writer::Argument::from($value))),*])
    };
}

/// Adds a message to the running paragraph. A formula between double backticks is displayed.
macro_rules! say {
    ($writer:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {{
        let arguments = vec![$((stringify!($name), $crate::narrate::writer::Argument::from($value))),*];
        $writer.say($key, arguments)
    }};
}

/// Adds a message as a line of the answer.
macro_rules! conclude {
    ($writer:expr, $($message:tt)+) => {{
        let line = $crate::narrate::writer::text!($writer, $($message)+);
        $writer.conclusions.push(line)
    }};
}
pub(super) use {conclude, say, text};

pub(super) struct Writer<'a> {
    catalogue: &'a Catalogue,
    pub(super) options: &'a RenderOptions,
    pub(super) detail: Detail,

    pub(super) captions: bool,
    pub(super) variable: char,
    /// The name of the polynomial being worked on.
    pub(super) name: Formula,
    /// What the next blocks belong to.
    pub(super) kind: BlockKind,
    pub(super) blocks: Vec<Block>,
    pub(super) conclusions: Vec<Text>,
    /// The level of the steps' headings, and what their numbers start with.
    pub(super) outline: (usize, String),
    pub(super) label_prefix: String,
    pub(super) shortened: bool,
    digits_left_to_list: usize,
    section_count: usize,
    paragraph_open: bool,
    decimal_mark: String,
    error: RefCell<Option<Error>>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(
        catalogue: &'a Catalogue,
        options: &'a RenderOptions,
        usual_detail: Detail,
    ) -> Self {
        Self {
            catalogue,
            options,
            detail: options.detail.unwrap_or(usual_detail),

            captions: true,
            variable: 'x',
            name: 'P'.into(),
            kind: BlockKind::Problem,
            blocks: Vec::new(),
            conclusions: Vec::new(),
            outline: (1, String::new()),
            label_prefix: String::new(),
            shortened: false,
            digits_left_to_list: MOST_DIGITS_LISTED,
            section_count: 0,
            paragraph_open: false,
            decimal_mark: if catalogue.word("decimal-mark").is_ok_and(|mark| mark == ",") {
                ","
            } else {
                "."
            }
            .to_owned(),
            error: RefCell::new(None),
        }
    }

    /// The blocks, or the first mistake in the catalogue.
    pub(super) fn finish(mut self) -> Result<Vec<Block>, Error> {
        if self.shortened {
            self.kind = BlockKind::Note;
            self.end_paragraph();
            say!(self, "shortened");
        }
        self.error.into_inner().map_or(Ok(self.blocks), Err)
    }

    pub(super) fn is_full(&self) -> bool {
        self.detail >= Detail::Full
    }

    pub(super) fn is_tutorial(&self) -> bool {
        self.detail == Detail::Tutorial
    }

    fn format(&self, key: &str, arguments: Vec<(&'static str, Argument)>) -> (String, Vec<Text>) {
        let mut slots = vec![
            Formula::from(self.variable).into(),
            self.name.clone().into(),
        ];
        let mut values = FluentArgs::with_capacity(arguments.len() + 2);
        values.set("x", slot(0).to_string());
        values.set("P", slot(1).to_string());
        for (name, argument) in arguments {
            let value: FluentValue<'_> = match argument {
                Argument::Count(count) => count.into(),
                Argument::Choice(choice) => choice.into(),
                Argument::Text(text) => {
                    slots.push(text);
                    slot(slots.len() - 1).to_string().into()
                }
            };
            values.set(name, value);
        }
        let message = self
            .catalogue
            .format(key, Some(&values))
            .unwrap_or_else(|error| {
                self.error.borrow_mut().get_or_insert(error.into());
                String::new()
            });
        (message.replace('\n', " "), slots)
    }

    pub(super) fn word(&self, key: &str) -> String {
        self.format(key, Vec::new()).0
    }

    pub(super) fn text(&self, key: &str, arguments: Vec<(&'static str, Argument)>) -> Text {
        let (message, slots) = self.format(key, arguments);
        inlines(&message.replace("``", "`"), &slots)
    }

    pub(super) fn say(&mut self, key: &str, arguments: Vec<(&'static str, Argument)>) {
        let (message, slots) = self.format(key, arguments);
        for (index, piece) in message
            .split("``")
            .map(str::trim)
            .enumerate()
            .filter(|(_, piece)| !piece.is_empty())
        {
            if index % 2 == 1 {
                self.display(formula(piece, &slots));
            } else {
                self.sentence(inlines(piece, &slots));
            }
        }
    }

    pub(super) fn sentence(&mut self, mut text: Text) {
        self.prepare(&mut text, MOST_IN_SENTENCE);
        match self.blocks.last_mut() {
            Some(Block {
                content: Content::Paragraph(running),
                ..
            }) if self.paragraph_open => *running = std::mem::take(running).then(" ", text),
            _ => self.push(Content::Paragraph(text)),
        }
        self.paragraph_open = true;
    }

    pub(super) fn end_paragraph(&mut self) {
        self.paragraph_open = false;
    }

    /// A reason that `brief` leaves out.
    pub(super) fn why(&mut self, key: &str) {
        if self.is_full() {
            say!(self, key);
        }
    }

    pub(super) fn push(&mut self, content: Content) {
        self.blocks.push(Block {
            kind: self.kind,
            content,
        });
    }

    pub(super) fn display(&mut self, mut formula: Formula) {
        self.prepare_formula(
            &mut formula,
            if self.captions {
                MOST_DISPLAYED
            } else {
                MOST_IN_SENTENCE
            },
        );
        self.push(Content::Display(formula));
    }

    /// Gives each formula the language's separators, and shortens it to about `most` em.
    fn prepare(&mut self, text: &mut Text, most: f64) {
        for formula in text.formulas_mut() {
            self.prepare_formula(formula, most);
        }
    }

    fn prepare_formula(&mut self, formula: &mut Formula, most: f64) {
        if self.decimal_mark == "," {
            formula.avoid_decimal_commas(false);
        }
        self.shortened |= shorten(formula, most);
    }

    /// Starts a problem's own numbering of sections.
    pub(super) fn restart_sections(&mut self, level: usize, prefix: String) {
        (self.outline, self.section_count) = ((level, prefix), 0);
    }

    /// A numbered heading, from `full` on.
    pub(super) fn section(&mut self, key: &str) {
        if self.is_full() {
            self.end_paragraph();
            self.section_count += 1;
            let number = Some(format!("{}{}", self.outline.1, self.section_count));
            self.push(Content::Heading {
                level: self.outline.0,
                number,
                text: text!(self, key),
                entry: None,
            });
        }
    }

    /// The attribute `theorem` of a message, named by its attribute `name`, in a tutorial.
    pub(super) fn theorem(&mut self, id: &str) {
        if self.is_tutorial() {
            let mut text = text!(self, &format!("{id}.theorem"));
            self.prepare(&mut text, MOST_IN_SENTENCE);
            self.push(Content::Theorem {
                name: text!(self, &format!("{id}.name")),
                text,
            });
        }
    }

    /// Sets the conclusions so far apart as the answer.
    pub(super) fn answer(&mut self) {
        let mut lines = std::mem::take(&mut self.conclusions);
        for line in &mut lines {
            self.prepare(line, MOST_IN_ANSWER);
        }
        self.blocks.push(Block {
            kind: BlockKind::Answer,
            content: Content::Answer {
                title: text!(self, "answer"),
                lines,
                short: true,
            },
        });
    }

    /// A table with no caption, such as the layout of a division.
    pub(super) fn arrangement(&mut self, table: Table) {
        self.place_table(None, table);
    }

    /// `name` ends its label. An empty table is left out.
    pub(super) fn table(&mut self, name: &str, mut caption: Text, table: Table) {
        self.prepare(&mut caption, MOST_IN_CELL);
        self.place_table(self.captions.then(|| self.caption(name, caption)), table);
    }

    fn caption(&self, name: &str, text: Text) -> Caption {
        Caption {
            number: 0,
            label: format!("{}:{name}", self.label_prefix),
            text,
        }
    }

    fn place_table(&mut self, caption: Option<Caption>, table: Table) {
        if table.rows.is_empty() {
            return;
        }
        let mut rows = table.rows_left_out;
        let mut whole = table.finish();
        // A key's table of answers is for marking, so it keeps every row.
        if self.kind != BlockKind::Marking {
            rows += elide_rows(&mut whole);
        }
        let columns = elide_columns(&mut whole);
        let letter = self.letter('N');
        let named = name_long_numbers(
            &mut whole,
            letter,
            MOST_IN_CELL,
            &mut self.digits_left_to_list,
        );
        for cell in whole.cells_mut() {
            self.prepare(&mut cell.text, MOST_IN_CELL);
        }
        self.push(Content::Table(Box::new(PlacedTable {
            caption,
            parts: vec![whole],
            narrow_parts: Vec::new(),
        })));
        if rows + columns > 0 {
            say!(self, "table-elided", rows = rows, columns = columns);
            self.end_paragraph();
        }
        if !named.is_empty() {
            say!(self, "long-numbers", count = named.len());
        }
        for equation in named {
            self.push(Content::Display(equation));
        }
    }

    /// `name` ends its label.
    pub(super) fn figure(&mut self, name: &str, caption: Text, size: [f64; 2], shapes: Vec<Shape>) {
        let caption = self.caption(name, caption);
        self.push(Content::Figure(Box::new(Figure {
            caption,
            size,
            shapes,
        })));
    }

    /// The polynomial in the problem's variable.
    pub(super) fn polynomial<T: Ring>(&self, polynomial: &Polynomial<T>) -> Formula
    where
        Rational: From<T>,
    {
        Formula::polynomial(polynomial, self.variable)
    }

    /// `wanted`, unless the problem uses that letter.
    pub(super) fn letter(&self, wanted: char) -> char {
        if wanted == self.variable { 'u' } else { wanted }
    }

    /// Digits with a point, written with the language's mark.
    pub(super) fn decimal(&self, digits: &str) -> Formula {
        Formula::number(&digits.replace('.', &self.decimal_mark))
    }

    /// As a decimal if one is exact, and else as a fraction.
    pub(super) fn point(&self, value: &Rational) -> Formula {
        value.decimal_places().map_or_else(
            || Formula::slashed(value),
            |places| self.decimal(&value.to_decimal(places)),
        )
    }

    /// Exact if that is short, and else to about seven significant digits.
    pub(super) fn rounded(&self, value: &Rational) -> Formula {
        let zeros = if value.is_zero() {
            0
        } else {
            crate::algebra::tangents::leading_place(&value.abs())
        };
        let places = (zeros + 7).saturating_sub(value.abs().floor().to_string().len());
        match value.decimal_places().filter(|&exact| exact <= places + 2) {
            Some(_) => self.point(value),
            None if zeros > 5 => notation::math!(
                "≈ @ × 10^‹-@›",
                self.decimal(&(value * Rational::from(Integer::power_of_ten(zeros))).to_decimal(3)),
                zeros
            ),
            None => notation::math!("≈ @", self.decimal(&value.to_decimal(places))),
        }
    }

    pub(super) fn interval(&self, open: char, ends: &[Rational; 2], close: char) -> Formula {
        Formula::enclosed(open, ends.iter().map(|end| self.point(end)), close)
    }
}

fn formula(notation: &str, slots: &[Text]) -> Formula {
    let as_formula = |text: &Text| {
        if let [Inline::Math(formula)] = &text.0[..] {
            formula.clone()
        } else {
            Formula::default()
        }
    };
    let used = |index| notation.contains(slot(index));
    notation::read(
        notation,
        &slots
            .iter()
            .enumerate()
            .map(|(index, text)| {
                if used(index) {
                    as_formula(text)
                } else {
                    Formula::default()
                }
            })
            .collect::<Vec<_>>(),
    )
}

/// Backticks enclose a formula and asterisks strong words.
fn inlines(message: &str, slots: &[Text]) -> Text {
    let mut text = Text::default();
    for (index, piece) in message.split('`').enumerate() {
        if index % 2 == 1 {
            text.0.push(Inline::Math(formula(piece, slots)));
            continue;
        }
        for (index, run) in piece.split('*').enumerate() {
            for words in run.split_inclusive(|character| slot_index(character).is_some()) {
                let filled = words.chars().next_back().and_then(slot_index);
                let words = words
                    .trim_end_matches(|character| slot_index(character).is_some())
                    .to_owned();
                text.0
                    .extend((!words.is_empty()).then_some(words).map(if index % 2 == 1 {
                        Inline::Strong
                    } else {
                        Inline::Words
                    }));
                text.0.extend(
                    filled
                        .and_then(|index| slots.get(index))
                        .into_iter()
                        .flat_map(|slot| slot.0.clone()),
                );
            }
        }
    }
    text
}
