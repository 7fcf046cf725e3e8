//! A division that is set as an exercise, as in `(x^3 - 1) : (x - 1)`.

use std::ops::Range;

use super::error::Fault;
use super::pattern::pattern;
use crate::resources::message::message;

/// How many signs of division are looked at. A text with more is no exercise, and is not searched
/// to its end.
const MOST_SIGNS: usize = 50;

/// The dividend and the divisor, each with spaces for the text before it, so that errors keep their
/// place. `None` unless exactly one sign of division stands outside all brackets.
pub(super) fn sides(text: &str) -> Option<Result<[String; 2], Fault>> {
    let formula = pattern!(r"^\s*(?:\$+|\\[(\[])?([^=$]+?)=?\s*(?:\$+|\\[)\]])?\s*$")
        .captures(text)?
        .get(1)?;
    let signs = pattern!(r"[:÷]|\\div\b").find_iter(formula.as_str());
    let outer: Vec<_> = signs
        .take(MOST_SIGNS)
        .filter(|sign| depth(&formula.as_str()[..sign.start()]) == 0)
        .collect();
    let [sign] = outer[..] else {
        return None;
    };
    let (start, end) = (formula.start() + sign.start(), formula.start() + sign.end());
    let ranges = [formula.start()..start, end..formula.end()];
    // In x² + 6 ÷ x, only the 6 is divided.
    if ranges.iter().any(|side| is_open_sum(&text[side.clone()])) {
        let place = text[..start].chars().count();
        return Some(Err(Fault::at(
            place..place + 1,
            message!("error-division-brackets"),
        )));
    }
    let padded = |side: Range<usize>| " ".repeat(text[..side.start].chars().count()) + &text[side];
    Some(Ok(ranges.map(padded)))
}

/// How many brackets are open at the end of the text.
fn depth(text: &str) -> isize {
    text.matches(['(', '[', '{']).count() as isize - text.matches([')', ']', '}']).count() as isize
}

fn is_open_sum(side: &str) -> bool {
    let side = side.trim();
    let mut depth = 0;
    for (index, character) in side.chars().enumerate() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '+' | '-' | '−' | '–' if depth == 0 && index > 0 => return true,
            _ => {}
        }
    }
    false
}
