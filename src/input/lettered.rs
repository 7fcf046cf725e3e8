//! Typed text with several letters.

use regex_lite::Captures;

use super::error::{Fault, InputError};
use super::lexer::{Kind, Line};
use super::pattern::pattern;
use super::shape::shaped;
use crate::algebra::{Equation, Expression};
use crate::resources::message::message;

pub(crate) struct LetteredText {
    pub(crate) equation: Equation,
    /// Whether it has an equals sign, other than that of a name such as `P(x) =`.
    pub(crate) has_two_sides: bool,
}

/// Reads an expression or an equation with several letters. `variable` is the unknown, and every
/// other letter stays a letter.
pub(crate) fn parse_lettered(
    text: &str,
    variable: Option<char>,
) -> Result<LetteredText, InputError> {
    let read = || {
        let mut line = Line::scan_letters(text)?;
        line.join_decimal_commas()?;
        // In `a = (b - 1)x` and `a(x) = 2x`, the first letter is a value to be found. Only a
        // capital, f or p before a bracket surely names the polynomial, and is taken off.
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

pub(crate) struct RootExpression {
    pub(crate) expression: Expression,
    /// Whether the roots were typed as x1, x2, …. They are then the letters a, b, ….
    pub(crate) numbered: bool,
}

/// An expression in the roots of an equation.
pub(crate) fn parse_root_expression(text: &str) -> Result<RootExpression, InputError> {
    let indexed = pattern!(r"[xr](?:_\{([1-4])\}|_?([1-4])|([₁₂₃₄]))");
    // Each name becomes one letter and spaces, so that errors keep their place.
    let plain = indexed.replace_all(text, |found: &Captures<'_>| {
        let digit = found[0]
            .chars()
            .rev()
            .find_map(|digit| "1234₁₂₃₄".chars().position(|known| known == digit));
        format!(
            "{:>length$}",
            ['a', 'b', 'c', 'd'][digit.unwrap_or(0) % 4],
            length = found[0].chars().count()
        )
    });
    let numbered = plain != text;
    let typed = parse_lettered(&plain, None).map_err(|error| error.shown_in(text, 0))?;
    let is_mixed = numbered && pattern!(r"(?:^|[^\\A-Za-z])[a-d]").is_match(text);
    if typed.has_two_sides || is_mixed {
        return Err(Fault::everywhere(message!("error-root-expression")).in_text(text));
    }
    Ok(RootExpression {
        expression: typed.equation.left,
        numbered,
    })
}
