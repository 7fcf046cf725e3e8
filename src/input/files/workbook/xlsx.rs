//! Excel's xlsx. Calamine gives the values; how they look is read from the XML beside it.

use std::collections::{BTreeMap, HashMap};
use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::archive::{Archive, Attributes, Xml};
use super::sheet::{Place, Sheet, count_cell, damaged};
use super::shown::{RichText, cell_of, in_font, uncomputed};
use super::xlsx_styles::{Runs, Style, rich_shared_strings, styles};
use crate::input::error::InputError;
use crate::input::files::cells::Cell;
use crate::input::pattern::pattern;

struct Book {
    /// The part that holds each sheet, by its title.
    parts: HashMap<String, String>,
    /// Whether the workbook asks Excel to work out its formulas. Programs that cannot compute do
    /// so, and store 0 for every formula.
    awaits_computing: bool,
    styles: Vec<Style>,
    strings: Vec<Option<RichText>>,
}

/// What the XML says of one cell.
#[derive(Default)]
struct Stored {
    style: usize,
    kind: String,
    has_formula: bool,
    value: Option<String>,
    runs: Runs,
}

/// Reads every worksheet of an xlsx file, each value as its font and number format show it. A
/// hidden sheet gets only its title.
pub(super) fn sheets(bytes: &[u8], archive: &mut Archive<'_>) -> Result<Vec<Sheet>, InputError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let book = Book::read(archive)?;
    let (mut sheets, mut stored) = (Vec::new(), 0);
    let usual = Style::default();
    for listed in workbook.sheets_metadata().to_vec() {
        if listed.typ != SheetType::WorkSheet {
            continue;
        }
        let is_hidden = listed.visible != SheetVisible::Visible;
        let mut sheet = Sheet {
            title: listed.name,
            is_hidden,
            ..Sheet::default()
        };
        if !is_hidden {
            let styled = book.read_looks(archive, &mut sheet, &mut stored)?;
            let mut reader = workbook
                .worksheet_cells_reader(&sheet.title)
                .map_err(damaged)?;
            while let Some(found) = reader.next_cell().map_err(damaged)? {
                let place = (
                    found.get_position().0 as usize,
                    found.get_position().1 as usize,
                );
                let style = styled
                    .get(&place)
                    .and_then(|&style| book.styles.get(style))
                    .unwrap_or(&usual);
                if let Some(cell) = cell_of(found.get_value(), &style.format, place) {
                    count_cell(&mut stored, &cell)?;
                    sheet
                        .cells
                        .entry(place)
                        .or_insert_with(|| in_font(cell, style.font, place));
                }
            }
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

impl Book {
    /// Reads what all the sheets share: the part of the archive that holds each, whether formulas
    /// await computing, the styles and the shared strings.
    fn read(archive: &mut Archive<'_>) -> Result<Self, InputError> {
        let mut targets = HashMap::new();
        archive.walk("xl/_rels/workbook.xml.rels", |xml| {
            if let Xml::Open("Relationship", tag) = xml {
                targets.extend(tag.get("Id").zip(tag.get("Target")));
            }
            Ok(())
        })?;
        let (mut parts, mut awaits_computing) = (HashMap::new(), false);
        archive.walk("xl/workbook.xml", |xml| {
            match xml {
                Xml::Open("sheet", tag) => {
                    let target = tag.get("id").and_then(|id| targets.get(&id));
                    let part = target.map(|target| match target.strip_prefix('/') {
                        Some(absolute) => absolute.to_owned(),
                        None => format!("xl/{target}"),
                    });
                    parts.extend(tag.get("name").zip(part));
                }
                Xml::Open("calcPr", tag) => {
                    awaits_computing = tag.is("fullCalcOnLoad", &["1", "true"])
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(Self {
            parts,
            awaits_computing,
            styles: styles(archive)?,
            strings: rich_shared_strings(archive)?,
        })
    }

    /// Fills in what is hidden or merged, and the cells whose values would mislead. Gives the style
    /// of each cell that has one.
    fn read_looks(
        &self,
        archive: &mut Archive<'_>,
        sheet: &mut Sheet,
        counted: &mut usize,
    ) -> Result<BTreeMap<Place, usize>, InputError> {
        let part = self
            .parts
            .get(&sheet.title)
            .filter(|part| archive.has(part));
        let part =
            part.ok_or_else(|| damaged(format!("the sheet “{}” is missing", sheet.title)))?;
        let mut styled = BTreeMap::new();
        // A row or a cell that does not give its place follows the one before.
        let (mut next_row, mut place) = (0, (0, 0));
        let (mut stored, mut is_in_value) = (Stored::default(), false);
        archive.walk(part, |xml| {
            match &xml {
                Xml::Open("col", tag) if is_hidden(tag, "width") => {
                    let first = tag.number("min").unwrap_or(1).saturating_sub(1);
                    sheet
                        .hidden_columns
                        .push(first..tag.number("max").unwrap_or(0));
                }
                Xml::Open("row", tag) => {
                    place = (
                        tag.number("r")
                            .map_or(next_row, |row| row.saturating_sub(1)),
                        0,
                    );
                    next_row = place.0 + 1;
                    sheet
                        .hidden_rows
                        .extend(is_hidden(tag, "ht").then_some(place.0..next_row));
                }
                Xml::Open("mergeCell", tag) => {
                    sheet.merges.extend(tag.get("ref").and_then(|corners| {
                        let (first, last) = corners.split_once(':')?;
                        place_named(first).zip(place_named(last))
                    }))
                }
                Xml::Open("c", tag) => {
                    place = tag
                        .get("r")
                        .and_then(|name| place_named(&name))
                        .unwrap_or(place);
                    let (style, kind) = (
                        tag.number("s").unwrap_or(0),
                        tag.get("t").unwrap_or_default(),
                    );
                    stored = Stored {
                        style,
                        kind,
                        ..Stored::default()
                    };
                }
                Xml::Open("f", _) => stored.has_formula = true,
                Xml::Open("v", _) => (stored.value, is_in_value) = (Some(String::new()), true),
                Xml::Close("v") => is_in_value = false,
                Xml::Text(text) if is_in_value => {
                    stored.value.get_or_insert_default().push_str(text)
                }
                Xml::Close("c") => {
                    styled.extend(
                        (stored.style > 0
                            && (stored.value.is_some() || stored.kind == "inlineStr"))
                            .then_some((place, stored.style)),
                    );
                    if let Some(cell) = self.in_place_of_value(std::mem::take(&mut stored), place) {
                        count_cell(counted, &cell)?;
                        sheet.cells.insert(place, cell);
                    }
                    place.1 += 1;
                }
                _ => stored.runs.take(&xml),
            }
            Ok(())
        })?;
        Ok(styled)
    }

    fn in_place_of_value(&self, stored: Stored, place: Place) -> Option<Cell> {
        let is_uncomputed = match stored.value.as_deref() {
            None => true,
            Some("") => stored.kind != "str",
            Some(value) => value == "0" && self.awaits_computing,
        };
        if stored.has_formula && is_uncomputed {
            return Some(uncomputed(place));
        }
        if stored.kind == "s" {
            let shared = self
                .strings
                .get(stored.value?.trim().parse::<usize>().ok()?)?;
            return Some(shared.as_ref()?.cell(place));
        }
        Some(stored.runs.if_rich()?.cell(place))
    }
}

fn is_hidden(tag: &Attributes<'_>, size: &str) -> bool {
    tag.is("hidden", &["1", "true"]) || tag.is(size, &["0", "0.0"])
}

/// The place of a cell by its name: `B3` is (2, 1).
fn place_named(name: &str) -> Option<Place> {
    let found = pattern!(r"^([A-Z]{1,3})(\d{1,9})$").captures(name)?;
    let column = found[1].bytes().fold(0, |before, letter| {
        26 * before + usize::from(letter - b'A') + 1
    });
    Some((found[2].parse::<usize>().ok()?.checked_sub(1)?, column - 1))
}
