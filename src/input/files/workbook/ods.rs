//! LibreOffice's ods. Calamine leaves out what is hidden, merged or raised, so the XML is read
//! here.

use std::collections::{HashMap, HashSet};

use super::archive::{Archive, Attributes, Xml};
use super::sheet::{MOST_COLUMNS, Place, Sheet, count_cell, too_large};
use super::shown::{
    Font, RichText, in_font, number_cell, shown_otherwise, significant_digits, spoilt, uncomputed,
};
use crate::algebra::Rational;
use crate::input::error::InputError;
use crate::input::files::cells::Cell;
use crate::resources::message::message;

#[derive(Default)]
struct Styles {
    fonts: HashMap<String, Font>,
    hidden_sheets: HashSet<String>,
    open: String,
}

#[derive(Default)]
struct OpenCell {
    repeats: usize,
    kind: Option<String>,
    value: Option<f64>,
    has_formula: bool,
    /// The cell's own font, and then one for each span that is open.
    fonts: Vec<Font>,
    text: RichText,
    is_in_paragraph: bool,
}

#[derive(Default)]
struct Reader {
    styles: Styles,
    sheets: Vec<Sheet>,
    sheet: Sheet,
    column_fonts: Vec<Font>,
    place: Place,
    row_repeats: usize,
    cell: OpenCell,
    /// How deep we are in a comment or a drawing, whose text is not the cell's.
    aside_depth: usize,
    stored: usize,
}

pub(super) fn sheets(archive: &mut Archive<'_>) -> Result<Vec<Sheet>, InputError> {
    let mut reader = Reader::default();
    archive.walk("styles.xml", |xml| {
        reader.styles.take(&xml);
        Ok(())
    })?;
    archive.walk("content.xml", |xml| reader.take(&xml))?;
    Ok(reader.sheets)
}

impl Styles {
    /// Learns from one event of the XML which styles raise, lower or strike out text, and which
    /// hide a sheet. A style starts with its parent's font.
    fn take(&mut self, xml: &Xml<'_>) {
        match xml {
            Xml::Open("style", tag) => {
                self.open = tag.get("name").unwrap_or_default();
                let inherited = self.font(tag, "parent-style-name").unwrap_or_default();
                self.fonts.insert(self.open.clone(), inherited);
            }
            Xml::Close("style") => self.open.clear(),
            Xml::Open("table-properties", tag) if tag.is("display", &["false"]) => {
                self.hidden_sheets.insert(self.open.clone());
            }
            Xml::Open("text-properties", tag) if !self.open.is_empty() => {
                let font = self.fonts.entry(self.open.clone()).or_default();
                // The position is `super`, `sub` or a percentage, and then the size.
                if let Some(position) = tag.get("text-position") {
                    font.is_lowered = position.starts_with("sub") || position.starts_with('-');
                    font.is_raised = !font.is_lowered && !position.starts_with('0');
                }
                if let Some(line) = tag
                    .get("text-line-through-style")
                    .or(tag.get("text-line-through-type"))
                {
                    font.is_struck = line != "none";
                }
            }
            _ => {}
        }
    }

    fn font(&self, tag: &Attributes<'_>, attribute: &str) -> Option<Font> {
        self.fonts.get(&tag.get(attribute)?).copied()
    }
}

fn count(tag: &Attributes<'_>, name: &str) -> usize {
    tag.number(name).unwrap_or(1).max(1)
}

fn is_hidden(tag: &Attributes<'_>) -> bool {
    tag.is("visibility", &["collapse", "filter"])
}

impl Reader {
    /// Acts on one event of the content's XML, keeping track of the sheet, the row and the cell
    /// that it belongs to. Comments and drawings are passed over.
    fn take(&mut self, xml: &Xml<'_>) -> Result<(), InputError> {
        match xml {
            Xml::Open("annotation" | "frame" | "custom-shape" | "shapes", _) => {
                self.aside_depth += 1
            }
            Xml::Close("annotation" | "frame" | "custom-shape" | "shapes") => self.aside_depth -= 1,
            _ if self.aside_depth > 0 => {}
            Xml::Open("table", tag) => {
                self.sheet.title = tag.get("name").unwrap_or_default();
                self.sheet.is_hidden = tag
                    .get("style-name")
                    .is_some_and(|style| self.styles.hidden_sheets.contains(&style));
                (self.place, self.column_fonts) = ((0, 0), Vec::new());
            }
            Xml::Close("table") => self.sheets.push(std::mem::take(&mut self.sheet)),
            Xml::Open("table-column", tag) => self.declare_columns(tag),
            Xml::Open("table-row", tag) => {
                self.row_repeats = count(tag, "number-rows-repeated");
                let rows = self.place.0..self.place.0 + self.row_repeats;
                self.sheet
                    .hidden_rows
                    .extend(is_hidden(tag).then_some(rows));
            }
            Xml::Close("table-row") => self.place = (self.place.0 + self.row_repeats, 0),
            Xml::Open("table-cell" | "covered-table-cell", tag) => self.open_cell(tag),
            Xml::Close("table-cell" | "covered-table-cell") => self.close_cell()?,
            _ => {
                self.styles.take(xml);
                self.cell.take(xml, &self.styles);
            }
        }
        Ok(())
    }

    fn declare_columns(&mut self, tag: &Attributes<'_>) {
        let first = self.column_fonts.len();
        let end = MOST_COLUMNS.min(first + count(tag, "number-columns-repeated"));
        let font = self.styles.font(tag, "default-cell-style-name");
        self.column_fonts.resize(end, font.unwrap_or_default());
        self.sheet
            .hidden_columns
            .extend(is_hidden(tag).then_some(first..end));
    }

    fn open_cell(&mut self, tag: &Attributes<'_>) {
        let (rows, columns) = (
            count(tag, "number-rows-spanned"),
            count(tag, "number-columns-spanned"),
        );
        if rows > 1 || columns > 1 {
            let last = (self.place.0 + rows - 1, self.place.1 + columns - 1);
            self.sheet.merges.push((self.place, last));
        }
        let font = self
            .styles
            .font(tag, "style-name")
            .or(self.column_fonts.get(self.place.1).copied());
        self.cell = OpenCell {
            repeats: count(tag, "number-columns-repeated"),
            kind: tag.get("value-type"),
            value: tag.get("value").and_then(|value| value.parse().ok()),
            has_formula: tag.get("formula").is_some(),
            fonts: vec![font.unwrap_or_default()],
            ..OpenCell::default()
        };
    }

    fn close_cell(&mut self) -> Result<(), InputError> {
        let open = std::mem::take(&mut self.cell);
        let (row, column) = self.place;
        self.place.1 += open.repeats;
        let Some(cell) = open.shown((row, column)) else {
            return Ok(());
        };
        if self.place.1 > MOST_COLUMNS {
            return Err(too_large());
        }
        for row in row..row + self.row_repeats {
            for column in column..self.place.1 {
                count_cell(&mut self.stored, &cell)?;
                self.sheet.cells.insert((row, column), cell.clone());
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn take(&mut self, xml: &Xml<'_>, styles: &Styles) {
        let font = self.fonts.last().copied().unwrap_or_default();
        match xml {
            Xml::Open("p", _) if self.text.0.is_empty() => self.is_in_paragraph = true,
            Xml::Open("p" | "s" | "tab" | "line-break", _) => {
                self.is_in_paragraph = true;
                self.text.push(font, " ");
            }
            Xml::Close("p") => self.is_in_paragraph = false,
            Xml::Open("span", tag) => self
                .fonts
                .push(styles.font(tag, "style-name").unwrap_or(font)),
            Xml::Close("span") => drop(self.fonts.pop()),
            Xml::Text(text) if self.is_in_paragraph => self.text.push(font, text),
            _ => {}
        }
    }

    fn shown(&self, place: Place) -> Option<Cell> {
        let text = self.text.plain();
        Some(match (self.kind.as_deref(), self.value) {
            (Some("date" | "time"), _) => spoilt(text, message!("error-date-cell")),
            (Some("boolean"), _) => spoilt(text, message!("error-error-cell")),
            (Some("float" | "percentage" | "currency"), Some(number)) => {
                let cell = number_cell(number);
                if cell.spoilt.is_none() && !text.is_empty() && !shows(&text, number) {
                    return Some(shown_otherwise(number, place));
                }
                in_font(cell, self.fonts.first().copied().unwrap_or_default(), place)
            }
            (None | Some("float"), None) if self.has_formula && text.is_empty() => {
                uncomputed(place)
            }
            _ if text.is_empty() => return None,
            _ => self.text.cell(place),
        })
    }
}

/// Whether a cell's text shows its number exactly. The text has the separators of the user's
/// country, so only its digits and its sign are compared.
fn shows(text: &str, number: f64) -> bool {
    if number < 0.0 && !text.contains(['-', '−', '(']) {
        return false;
    }
    if text.contains('/') {
        let mut parts = text
            .trim()
            .trim_start_matches(['-', '−'])
            .split_whitespace()
            .map(Rational::parse);
        let sum = parts.try_fold(Rational::from(0), |sum, part| Some(sum + part?));
        return sum == Rational::parse_decimal(&number.abs().to_string());
    }
    let before_exponent = text.split(['E', 'e']).next().unwrap_or(text);
    significant_digits(before_exponent) == significant_digits(&number.to_string())
}
