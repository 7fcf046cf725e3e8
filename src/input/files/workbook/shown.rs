//! A stored value to the cell that the sheet shows.

use calamine::DataRef;

use super::sheet::{Place, cell_name};
use crate::algebra::Rational;
use crate::input::files::cells::Cell;
use crate::input::pattern::pattern;
use crate::resources::message::{Message, message};

/// The most digits of a number that is trusted. A spreadsheet keeps 15 significant digits, so a
/// number that has them all was probably rounded.
const EXACT_DIGITS: usize = 14;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Font {
    pub(super) is_raised: bool,
    pub(super) is_lowered: bool,
    pub(super) is_struck: bool,
}

/// Text in stretches of one font.
#[derive(Clone, Default)]
pub(super) struct RichText(pub(super) Vec<(Font, String)>);

impl RichText {
    pub(super) fn push(&mut self, font: Font, text: &str) {
        match self.0.last_mut() {
            Some((last, run)) if *last == font => run.push_str(text),
            _ => self.0.push((font, text.to_owned())),
        }
    }

    pub(super) fn plain(&self) -> String {
        self.0.iter().map(|(_, run)| run.as_str()).collect()
    }

    /// The text as a cell. Raised text becomes an exponent and lowered text a subscript, and a cell
    /// with text that is struck out is spoilt.
    pub(super) fn cell(&self, place: Place) -> Cell {
        let mut text = String::new();
        for (font, run) in &self.0 {
            let (inner, after) = (run.trim(), &run[run.trim_end().len()..]);
            let is_ordinal = matches!(inner, "o" | "a" | "º" | "ª" | "st" | "nd" | "rd" | "th");
            text += &match *font {
                _ if inner.is_empty() || is_ordinal => run.clone(),
                Font {
                    is_raised: true, ..
                } if inner.bytes().all(|digit| digit.is_ascii_digit()) => {
                    format!("^{inner} ")
                }
                Font {
                    is_raised: true, ..
                } => format!("^({inner}){after}"),
                Font {
                    is_lowered: true, ..
                } => format!("_{inner} "),
                _ => run.clone(),
            };
        }
        let cell = Cell::text(text.trim_end());
        if self
            .0
            .iter()
            .any(|(font, run)| font.is_struck && !run.trim().is_empty())
        {
            return spoilt(
                cell.text,
                message!("error-struck-cell", cell = cell_name(place)),
            );
        }
        cell
    }
}

pub(super) fn spoilt(text: String, cause: Message) -> Cell {
    Cell {
        text,
        spoilt: Some(cause),
    }
}

pub(super) fn uncomputed(place: Place) -> Cell {
    spoilt(
        "=…".to_owned(),
        message!("error-uncomputed-cell", cell = cell_name(place)),
    )
}

pub(super) fn shown_otherwise(number: f64, place: Place) -> Cell {
    spoilt(
        number.to_string(),
        message!("error-shown-cell", cell = cell_name(place), value = number),
    )
}

/// The cell again, in a font that was set on all of it.
pub(super) fn in_font(cell: Cell, font: Font, place: Place) -> Cell {
    if font == Font::default() || cell.spoilt.is_some() {
        cell
    } else {
        RichText(vec![(font, cell.text)]).cell(place)
    }
}

/// The cell for a stored value, unless it is empty. A date, a truth value or an error is spoilt, as
/// is a number that is not shown exactly. `format` is a code such as `0.00`.
pub(super) fn cell_of(value: &DataRef<'_>, format: &str, place: Place) -> Option<Cell> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::String(text) => Cell::text(text),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::Int(number) => formatted(*number as f64, format, place),
        DataRef::Float(number) => formatted(*number, format, place),
        DataRef::Bool(value) => spoilt(value.to_string(), message!("error-error-cell")),
        DataRef::Error(error) => spoilt(format!("({error})"), message!("error-error-cell")),
        DataRef::DateTime(date) => spoilt(date.to_string(), message!("error-date-cell")),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            spoilt(text.clone(), message!("error-date-cell"))
        }
    })
}

pub(super) fn number_cell(number: f64) -> Cell {
    let text = number.to_string();
    if text.replace(['-', '.'], "").trim_start_matches('0').len() > EXACT_DIGITS {
        spoilt(text, message!("error-rounded-cell"))
    } else {
        Cell::text(&text)
    }
}

fn formatted(number: f64, format: &str, place: Place) -> Cell {
    let cell = number_cell(number);
    if cell.spoilt.is_some() || shows_exactly(number, format) {
        cell
    } else {
        shown_otherwise(number, place)
    }
}

/// The code of a format that files give by its number alone.
pub(super) fn built_in_format(number: usize) -> &'static str {
    match number {
        1 | 3 | 5 | 6 | 37 | 38 | 41 | 42 => "0",
        2 | 4 | 7 | 8 | 39 | 40 | 43 | 44 => "0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        48 => "0.0E+0",
        _ => "General",
    }
}

/// Whether a number format shows all of this number, with its sign. Under `0.00`, 0.125 appears as
/// 0.13, and nobody can tell which of the two the teacher meant.
fn shows_exactly(number: f64, format: &str) -> bool {
    if number == 0.0 || format == "General" {
        return true;
    }
    let sections: Vec<&str> = format.split(';').collect();
    let negative = sections.get(1).filter(|_| number < 0.0);
    if negative.is_some_and(|section| !section.contains(['-', '−', '('])) {
        return false;
    }
    let code =
        pattern!(r#""[^"]*"|\[[^\]]*\]|[\\_*]."#).replace_all(negative.unwrap_or(&sections[0]), "");
    let places = |text: &str| {
        text.chars()
            .take_while(|mark| "0#?".contains(*mark))
            .count()
    };
    let digits = number.abs().to_string();
    if code.to_lowercase().contains("general") || code.contains('@') {
        return true;
    }
    if let Some((_, below)) = code.split_once('/') {
        let denominator =
            Rational::parse_decimal(&digits).and_then(|value| value.denominator().to_u64());
        return denominator.is_some_and(|denominator| match below.trim().parse::<u64>() {
            Ok(fixed @ 1..) => fixed % denominator == 0,
            _ => denominator.to_string().len() <= places(below),
        });
    }
    let shown = code.split_once('.').map_or(0, |(_, after)| places(after));
    if code.contains(['E', 'e']) {
        return significant_digits(&digits).len() <= shown + 1;
    }
    // A comma after the last digit shows thousands only.
    let decimals = digits.split_once('.').map_or(0, |(_, after)| after.len());
    code.contains(['0', '#', '?'])
        && !code.trim_end().ends_with(',')
        && decimals <= shown + 2 * code.matches('%').count()
}

pub(super) fn significant_digits(text: &str) -> String {
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    digits.trim_matches('0').to_owned()
}
