//! The words around a formula, as in "Find the roots of x^2 - 4".

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::answers::is_answer_like;
use super::entry::Entry;
use crate::input::pattern::pattern;
use crate::resources::message::message;

/// Only these are taken off a bare formula. Any other word may change it, as "twice" would.
const INSTRUCTION_WORDS: [&str; 3] = [
    "solve find determine calculate compute give list state what are is factor factorise factorize \
     the all each every following this of for in real rational complex integer exact exactly root \
     roots zero zeros zeroes solution solutions equation equations polynomial polynomials cubic \
     quadratic quartic completely fully",
    "resolva resolver encontre ache determinar calcule obtenha quais sao fatore fatorize as os \
     todas todos de da do das dos em para seguinte seguintes reais racionais racional complexas \
     inteiras raiz raizes solucao solucoes equacao equacoes polinomio polinomios completamente",
    "resuelve resuelva halla halle hallar encuentra encuentre determina calcula cuales son \
     factoriza factorice factorizar el la los las del en siguiente siguientes reales racionales \
     complejas enteras raices ceros solucion soluciones ecuacion ecuaciones",
];

/// Lower case, without accents, spaces or punctuation.
pub(in crate::input) fn folded(text: &str) -> String {
    text.nfkd()
        .filter(char::is_ascii_alphanumeric)
        .map(|character| character.to_ascii_lowercase())
        .collect()
}

fn is_known(word: &str) -> bool {
    let word = folded(word);
    INSTRUCTION_WORDS
        .iter()
        .any(|words| words.split(' ').any(|known| known == word))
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
    pattern!(r"(?s)\\[\\$]|\$\$.+?\$\$|\$[^$]+\$|\\\(.+?\\\)|\\\[.+?\\\]|`[^`]+`")
        .find_iter(text)
        .filter(|found| found.len() > 2)
        .map(|found| found.range())
        .collect()
}

/// Leaves out the asides of a sentence: a letter, a number, `P(x)`, a set, or a given root.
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

/// In "$x^2$ equals 4" the formula is not all of the problem.
pub(in crate::input) fn is_only_words_around(text: &str, formulas: &[Range<usize>]) -> bool {
    let mathematics = pattern!(
        r"[=+^]|(?:^|\s)[-−]\s*(?:\d|$)",
        r"|\b(?i:equals?|igual|plus|minus|times|twice|mais|menos|más|vezes|veces)\b"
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
        r"(?:,?\s+(?:(?:for|para) [a-z]|(?:in|em|en) [RCQℝℂℚ]",
        r"|completely|fully|exactly|completamente))*",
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
