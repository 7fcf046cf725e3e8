//! Sums and products in columns.

use super::prefers;
use crate::algebra::{RatPoly, Rational, Ring};
use crate::document::formula::Formula;
use crate::document::notation::math;
use crate::document::options::Layout;
use crate::document::table::{Cell, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::trace::{Product, Sum};

/// One term, with a zero shown.
pub(super) fn term(variable: char, coefficient: &Rational, power: usize) -> Formula {
    let body = Formula::monomial(variable, power);
    if coefficient.is_zero() {
        math!("0 @", body)
    } else {
        Formula::sum([(coefficient.clone(), body)])
    }
}

/// One cell for each power from `top` down. Terms below `lowest` are left out.
pub(super) fn term_cells(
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

pub(super) fn ruled_above(cells: Vec<Cell>) -> Vec<Cell> {
    cells
        .into_iter()
        .map(|cell| Cell {
            rule_above: true,
            ..cell
        })
        .collect()
}

pub(super) fn sum(writer: &mut Writer<'_>, step: &Sum, f: &RatPoly, g: &RatPoly, subtract: bool) {
    let top = f.degree().max(g.degree());
    let sign = Formula::sign(if subtract { -1 } else { 1 });
    let line = |first: Formula, polynomial| {
        [
            cells![first],
            term_cells(writer.variable, polynomial, top, 0),
        ]
        .concat()
    };
    let second = if subtract { -g.clone() } else { g.clone() };
    let rows = [
        line(math!("f:"), f),
        line(if subtract { math!("-g:") } else { math!("g:") }, &second),
        ruled_above(line(Formula::default(), &step.result)),
    ];
    if writer.is_tutorial() {
        say!(
            writer,
            "first-column",
            working = math!(
                "@ = @",
                Formula::addition([&f.coefficient(top), &second.coefficient(top)]),
                &step.result.coefficient(top)
            )
        );
    }
    writer.arrangement(
        Table {
            keyed: true,
            ..Table::new("r", Vec::new())
        }
        .with_rows(rows),
    );
    conclude!(
        writer,
        "equals",
        equation = math!(
            "f(@) @ g(@) = @",
            writer.variable,
            sign,
            writer.variable,
            writer.polynomial(&step.result)
        )
    );
}

pub(super) fn product(writer: &mut Writer<'_>, step: &Product, f: &RatPoly, g: &RatPoly) {
    let (x, top) = (writer.variable, step.result.degree());
    if writer.is_tutorial() {
        let (lowest, _) = g.without_zero_roots();
        say!(
            writer,
            "first-row",
            working = math!(
                "@ · (@) = @",
                term(x, &g.coefficient(lowest), lowest),
                writer.polynomial(f),
                writer.polynomial(&step.partials[lowest])
            )
        );
    }
    let partials = step
        .partials
        .iter()
        .enumerate()
        .filter(|(_, partial)| !partial.is_zero());
    if prefers(writer, Layout::Grid, Layout::Columns, "layout-product") {
        writer.why("product-grid");
        let header = [math!("×").into()].into_iter().chain(
            (0..=f.degree())
                .rev()
                .map(|power| term(x, &f.coefficient(power), power).into()),
        );
        let row = |shift: usize| {
            (0..=f.degree()).rev().map(move |power| {
                term(
                    x,
                    &step.partials[shift].coefficient(power + shift),
                    power + shift,
                )
            })
        };
        let rows = (0..=g.degree()).rev().map(|shift| {
            [term(x, &g.coefficient(shift), shift)]
                .into_iter()
                .chain(row(shift))
                .enumerate()
                .map(|(index, entry)| Cell {
                    rule_left: index == 1,
                    ..entry.into()
                })
                .collect()
        });
        writer.table(
            "grid",
            text!(writer, "product-caption"),
            Table::new("r", header.collect()).with_rows(rows),
        );
    } else {
        writer.why("product-columns");
        let line = |first: Formula, polynomial, lowest| {
            [cells![first], term_cells(x, polynomial, top, lowest)].concat()
        };
        let mut rows = vec![line(Formula::default(), f, 0), line(math!("×"), g, 0)];
        rows.extend(partials.map(|(shift, partial)| line(Formula::default(), partial, shift)));
        if rows.len() > 3 {
            rows.push(ruled_above(line(Formula::default(), &step.result, 0)));
        }
        rows[2] = ruled_above(std::mem::take(&mut rows[2]));
        writer.arrangement(Table::new("r", Vec::new()).with_rows(rows));
    }
    conclude!(
        writer,
        "equals",
        equation = math!("f(@) · g(@) = @", x, x, writer.polynomial(&step.result))
    );
}
