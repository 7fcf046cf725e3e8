//! Tells words from mathematics.

use crate::input::lexer::{is_function, superscript_digit};
use crate::input::pattern::pattern;
use crate::input::words::exactly_one_of;
use crate::resources::message::message;

pub(in crate::input) fn is_blank(text: &str) -> bool {
    text.chars()
        .all(|character| character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}'))
}

/// Whether the line is a title: words with nothing that only a formula has, words that end in a
/// colon, or a rule under them. A mistyped problem is no title.
pub(in crate::input) fn is_title(line: &str) -> bool {
    let mut words = line.split(|character: char| !character.is_alphabetic() && character != '\\');
    let has_word =
        words.any(|word| word.chars().count() >= 3 && !word.contains('\\') && !is_function(word));
    let has_formula = line
        .chars()
        .any(|character| "^=+*".contains(character) || superscript_digit(character).is_some());
    let is_rule = line.trim().len() >= 3
        && line
            .trim()
            .chars()
            .all(|character| "-=_*".contains(character));
    let names_problem = || {
        line.rsplit_once(':')
            .is_some_and(|(_, rest)| is_bare_formula(rest))
    };
    is_rule || has_word && (line.trim_end().ends_with(':') || !has_formula && !names_problem())
}

/// Whether the text is a formula such as `x3 - 2`: it has a lone letter, a digit, a minus sign and
/// no word.
fn is_bare_formula(text: &str) -> bool {
    let words: Vec<&str> = text
        .split(|character: char| !character.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect();
    !words.is_empty()
        && words.iter().all(|word| word.chars().count() == 1)
        && text.contains(['-', '−', '–'])
        && text.contains(|character: char| character.is_ascii_digit())
}

/// Whether there is a power or an equation somewhere in the text.
pub(in crate::input) fn holds_formula(text: &str) -> bool {
    pattern!(r"[A-Za-z)](?:\^\{?\d|[²³⁴⁵⁶⁷⁸⁹])|[\w)] *= *[-−]?\d").is_match(text)
}

/// Whether the text looks like an answer, such as `x = 3`, `x = 2 or x = -2` or `S = {2, 3}`.
pub(in crate::input) fn is_answer_like(text: &str) -> bool {
    const VALUE: &str = r"[A-Za-z](?:_?\d|['₁₂₃]+)?\s*=[^A-Za-z=]+";
    pattern!(
        r"^[\s$]*",
        VALUE,
        "(?:",
        exactly_one_of(message!("read-between-values")),
        r"?\s*",
        VALUE,
        ")*$"
    )
    .is_match(text)
}
