//! Polynomials written in columns, with like terms under each other.

use crate::algebra::{RatPoly, Rational, Ring};
use crate::document::{Cell, Formula, Layout, Phrase, math};
use crate::narrate::writer::Writer;

/// One term, with a zero shown.
pub(crate) fn term(variable: char, coefficient: &Rational, power: usize) -> Formula {
    let body = Formula::monomial(variable, power);
    if coefficient.is_zero() {
        math!("0 @", body)
    } else {
        Formula::sum([(coefficient.clone(), body)])
    }
}

/// One cell for each power from `top` down. Terms below `lowest` are left out.
pub(crate) fn term_cells(
    variable: char,
    polynomial: &RatPoly,
    top: usize,
    lowest: usize,
) -> Vec<Cell> {
    let highest = polynomial.degree().max(lowest);
    let cell = |power: usize| match term(variable, &polynomial.coefficient(power), power) {
        _ if power > highest || power < lowest => Cell::default(),
        _ if polynomial.is_zero() => 0.into(),
        term if power == highest => term.into(),
        term => term.signed().into(),
    };
    (0..=top).rev().map(cell).collect()
}

pub(crate) fn ruled_above(cells: Vec<Cell>) -> Vec<Cell> {
    cells
        .into_iter()
        .map(|cell| Cell {
            rule_above: true,
            ..cell
        })
        .collect()
}

/// The heads of columns for the powers from `degree` down.
pub(crate) fn powers(variable: char, degree: usize) -> impl Iterator<Item = Cell> {
    (0..=degree).rev().map(move |power| {
        if power == 0 {
            1.into()
        } else {
            Formula::monomial(variable, power).into()
        }
    })
}

/// Whether to use `second` rather than `first`: as asked, or else by the language's custom.
pub(crate) fn prefers(writer: &Writer<'_>, second: Layout, first: Layout, custom: Phrase) -> bool {
    match writer.options.layout {
        Some(layout) if layout == first || layout == second => layout == second,
        _ => writer.word(custom) == second.to_string(),
    }
}
