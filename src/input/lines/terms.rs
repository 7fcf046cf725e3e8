//! The powers of a formula's terms, told at a glance. People write them in order, so disorder shows
//! that something else has crept into the formula.

use crate::input::lexer::superscript_digit;
use crate::input::pattern::pattern;

pub(super) const SIGNS: [char; 5] = ['+', '-', '−', '–', '—'];

/// The power of each term, where signs inside brackets do not part terms. It is `None` for a term
/// with brackets.
pub(super) fn powers(side: &str) -> Vec<Option<usize>> {
    let mut depth = 0;
    let is_break = |character: char| {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        depth == 0 && (SIGNS.contains(&character) || character == '=')
    };
    let terms: Vec<&str> = side.split(is_break).collect();
    terms
        .into_iter()
        .filter(|term| term.contains(char::is_alphanumeric))
        .map(power)
        .collect()
}

fn power(term: &str) -> Option<usize> {
    if term.contains(['(', '[', '\\']) {
        return None;
    }
    if !term.contains(char::is_alphabetic) {
        return Some(0);
    }
    let exponent: String = match pattern!(r"(?:\^|\*\*)\s*\{?(\d+)").captures(term) {
        Some(found) => found[1].to_owned(),
        None => term.chars().filter_map(superscript_digit).collect(),
    };
    Some(exponent.parse().unwrap_or(1))
}

fn left_powers(formula: &str) -> Vec<usize> {
    let left = formula.split('=').next().unwrap_or(formula);
    powers(left).into_iter().flatten().collect()
}

/// Whether the left side has two constant terms, as `1 - x^2 + 6` has.
pub(super) fn repeats_constant(formula: &str) -> bool {
    left_powers(formula)
        .iter()
        .filter(|&&power| power == 0)
        .count()
        > 1
}

/// Whether the powers of the left side all fall, or all rise.
pub(super) fn is_in_order(formula: &str) -> bool {
    let powers = left_powers(formula);
    powers.is_sorted_by(|left, right| left > right)
        || powers.is_sorted_by(|left, right| left < right)
}

/// Whether the formula is a single term, such as `x^2` or `x^2 = 0`, which nobody sets as a
/// problem.
pub(super) fn is_one_term(formula: &str) -> bool {
    let equated = formula.trim_end().trim_end_matches('0').trim_end();
    matches!(
        powers(equated.strip_suffix('=').unwrap_or(formula))[..],
        [Some(_)]
    )
}
