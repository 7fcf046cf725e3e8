//! The words around a formula, as in "Find the roots of x^2 - 4".

use std::ops::Range;

use super::entry::Entry;
use super::title::is_answer_like;
use crate::input::enclosed::enclosed;
use crate::input::pattern::pattern;
use crate::input::words::{exactly_one_of, folded, word_list};
use crate::resources::message::message;

/// Whether the word may be taken off a bare formula. Any other may change it, as "twice" would.
fn is_known(word: &str) -> bool {
    word_list!(message!("read-instruction")).has(word)
}

/// Whether the text only tells the student what to do, as "Solve for x" does.
pub(super) fn is_instruction(text: &str) -> bool {
    let mut words = text
        .split_whitespace()
        .filter(|word| folded(word).len() > 1)
        .peekable();
    words.peek().is_some() && words.all(is_known) && !text.contains(char::is_numeric)
}

pub(super) fn take(entry: &mut Entry) {
    let bytes = entry.body().as_bytes();
    if !bytes
        .windows(2)
        .any(|pair| pair.iter().all(u8::is_ascii_alphabetic))
    {
        return;
    }
    let body = entry.body();
    let formulas = delimited(body);
    let kept = match problems_among(body, &formulas)[..] {
        _ if formulas.is_empty() => Some(between_instructions(body)),
        _ if !is_only_words_around(body, &formulas) => None,
        [ref only] => Some(only.clone()),
        [] => None,
        _ => return entry.refuse(message!("error-several-formulas")),
    };
    if let Some(kept) = kept.filter(|kept| kept.len() < body.len()) {
        entry.had_words = true;
        entry.keep(kept);
    }
}

/// The formulas between TeX's delimiters or backticks, with the delimiters.
pub(in crate::input) fn delimited(text: &str) -> Vec<Range<usize>> {
    let opening = pattern!(r"\\[\\$(\[]|\$\$?|`");
    enclosed(text, opening, |opened| match opened {
        "$$" => Some(pattern!(r"\$\$")),
        "$" => Some(pattern!(r"\$")),
        r"\(" => Some(pattern!(r"\\\)")),
        r"\[" => Some(pattern!(r"\\\]")),
        "`" => Some(pattern!("`")),
        _ => None,
    })
}

/// The formulas that may be the problem. The asides of a sentence are left out: a letter, a number,
/// `P(x)`, a set, or a given root, unless there is nothing but such roots.
pub(in crate::input) fn problems_among(text: &str, formulas: &[Range<usize>]) -> Vec<Range<usize>> {
    let aside = pattern!(
        r"^(?:\\?\w*|[-−]?[\d./]+|\w\(\w\)|\\frac\{?\d+\}?\{?\d+\}?",
        r"|(?:\w\s*\\in\s*)?\\mathbb ?\{?\w\}?)$"
    );
    let inside = |formula: &Range<usize>| {
        let whole = &text[formula.clone()];
        let width = if whole.starts_with('\\') || whole.starts_with("$$") {
            2
        } else {
            1
        };
        whole[width..whole.len() - width].trim()
    };
    let (roots, problems): (Vec<_>, Vec<_>) = formulas
        .iter()
        .filter(|formula| !aside.is_match(inside(formula)))
        .cloned()
        .partition(|formula| is_answer_like(&inside(formula).replace(r"\frac", "")));
    if problems.is_empty() { roots } else { problems }
}

/// Whether the text around the formulas holds no mathematics. In "$x^2$ equals 4" it does, so the
/// formula is not all of the problem.
pub(in crate::input) fn is_only_words_around(text: &str, formulas: &[Range<usize>]) -> bool {
    let mathematics = pattern!(
        r"[=+^]|(?:^|\s)[-−]\s*(?:\d|$)",
        // The accents must match here: without its own, the Spanish "más" (plus) is the Portuguese
        // for "but".
        r"|\b(?i:",
        exactly_one_of(message!("read-operation")),
        r")\b"
    );
    !mathematics.is_match(&around(text, formulas))
}

/// The text with a space in place of each formula.
pub(super) fn around(text: &str, formulas: &[Range<usize>]) -> String {
    let mut around = text.to_owned();
    for formula in formulas.iter().rev() {
        around.replace_range(formula.clone(), " ");
    }
    around
}

/// The bytes of the formula in a line such as "Solve x^2 = 4 for x.", without the known words of
/// instruction before and after it. If what is left has no letter, the whole line is kept.
fn between_instructions(body: &str) -> Range<usize> {
    let mut start = 0;
    for word in pattern!(r"[A-Za-zÀ-ÿ]+[,.]?\s+|\S+\s*").find_iter(body) {
        let typed = word.as_str().trim_end();
        let is_letter = typed.trim_end_matches([',', '.']).chars().count() == 1;
        if !typed
            .chars()
            .all(|letter| letter.is_alphabetic() || ",.".contains(letter))
        {
            break;
        }
        // A lone letter is an article or the unknown of "for x,". It may also start the formula.
        if !is_letter && is_known(typed) || is_letter && start > 0 && typed.ends_with(',') {
            start = word.end();
        } else if !is_letter {
            break;
        }
    }
    let ending = pattern!(
        r"(?:,?\s+(?:",
        exactly_one_of(message!("read-for")),
        " [a-z]|",
        exactly_one_of(message!("read-in")),
        " [RCQℝℂℚ]|",
        exactly_one_of(message!("read-adverb")),
        "))*",
        r"[.?]?$"
    );
    let end = ending
        .find(&body[start..])
        .map_or(body.len(), |found| start + found.start());
    // With no unknown, "Solve 1, 2, 3" names exercises.
    if body[start..end].contains(char::is_alphabetic) {
        start..end
    } else {
        0..body.len()
    }
}
