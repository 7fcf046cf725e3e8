//! Typed text with several letters.

use super::error::InputError;
use super::lexer::{Kind, Line};
use super::shape::shaped;
use crate::algebra::Equation;

pub(crate) struct LetteredText {
    pub(crate) equation: Equation,
    /// Whether it has an equals sign, other than that of a name such as `P(x) =`.
    pub(crate) has_two_sides: bool,
}

/// `variable` is the unknown, and every other letter stays a letter.
pub(crate) fn parse_lettered(
    text: &str,
    variable: Option<char>,
) -> Result<LetteredText, InputError> {
    let read = || {
        let mut line = Line::scan_letters(text)?;
        line.join_decimal_commas()?;
        // In `a = (b - 1)x` and `a(x) = 2x`, the first letter is to be found. Only a capital, f or
        // p before its variable is surely a name.
        if let [name, open, ..] = line.tokens[..]
            && matches!(
                (name.kind, open.kind),
                (Kind::Letter('A'..='Z' | 'f' | 'p'), Kind::Open(_))
            )
        {
            line.take_name();
        }
        shaped(&line, variable)
    };
    let (equation, has_two_sides) = read().map_err(|fault| fault.in_text(text))?;
    Ok(LetteredText {
        equation,
        has_two_sides,
    })
}
