//! What the cells of a header say about their columns.

use crate::algebra::Ring;
use crate::input::parse_operand;
use crate::input::words::{WordList, folded, word_list};
use crate::resources::message::message;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Polynomial,
    /// A word such as "problem", which may head the polynomials or their numbers.
    PolynomialOrLabel,
    Label,
    /// The coefficient of this power.
    Power(usize),
    /// A coefficient whose power follows from its place.
    Coefficient,
    /// Answers or marks, which are never part of the problem.
    Aside,
    Unknown,
}

pub(super) fn role_of(header: &str) -> Role {
    let word = folded(header);
    let is_among = |names: &WordList| names.has_singular_of(header);
    if is_among(word_list!(message!("read-column-polynomial"))) {
        Role::Polynomial
    } else if is_among(word_list!(message!("read-column-problem"))) {
        Role::PolynomialOrLabel
    } else if is_among(word_list!(message!("read-column-label"))) || header.trim() == "#" {
        Role::Label
    } else if is_among(word_list!(message!("read-column-aside"))) {
        Role::Aside
    } else if is_among(word_list!(message!("read-column-constant"))) || header.trim() == "1" {
        Role::Power(0)
    } else if let Some(power) = monomial_power(header).or_else(|| index_after_letter(&word)) {
        Role::Power(power)
    } else if word.len() == 1 && !word.starts_with(char::is_numeric) || word.starts_with("coef") {
        Role::Coefficient
    } else {
        Role::Unknown
    }
}

/// The power that a header such as `x^3`, `x²` or `x` names. The letters a to h name coefficients
/// instead.
fn monomial_power(header: &str) -> Option<usize> {
    let (variable, polynomial) = parse_operand(header).ok()?;
    let is_monomial =
        polynomial.leader() == 1 && polynomial.coefficients().skip(1).all(Ring::is_zero);
    (is_monomial && !('a'..='h').contains(&variable?.to_ascii_lowercase()))
        .then(|| polynomial.degree())
}

/// The power that a header such as `a3`, `a_3` or `x3` names.
fn index_after_letter(word: &str) -> Option<usize> {
    word.strip_prefix(['a', 'c', 'x'])?
        .parse()
        .ok()
        .filter(|&power| power <= crate::algebra::MAX_DEGREE)
}
