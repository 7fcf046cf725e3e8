//! Brackets that narrow around a root.

use crate::algebra::Rational;
use crate::document::Align::{Left, Right};
use crate::document::{Cell, Formula, Mark, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{ApproximatedRoot, Approximation, Trace};

/// Sets the rational roots aside, and writes the first bracket and the rounds of each other root.
/// The answer has a decimal for each of those.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Approximation, trace: &Trace) {
    let f = &trace.coefficients;
    set_aside(writer, &step.rational_roots);
    for (index, root) in step.roots.iter().enumerate() {
        let name = root_name(writer, index, step.roots.len());
        writer.end_paragraph();
        if root.polynomial.to_rational() != *f {
            say!(
                writer,
                "approximation-factor",
                name = &name,
                polynomial = writer.polynomial(&root.polynomial)
            );
        }
        say!(
            writer,
            "approximation-start",
            name = &name,
            bracket = writer.interval('[', &root.start, ']')
        );
        rounds(writer, root, &name);
        conclude!(
            writer,
            "approximation-result",
            name = name,
            decimal = writer.decimal(&root.decimal)
        );
    }
}

pub(super) fn set_aside(writer: &mut Writer<'_>, roots: &[Rational]) {
    if !roots.is_empty() {
        say!(
            writer,
            "rational-set-aside",
            count = roots.len(),
            roots = writer.all_of(roots)
        );
    }
}

pub(super) fn root_name(writer: &Writer<'_>, index: usize, count: usize) -> Formula {
    if count == 1 {
        writer.variable.into()
    } else {
        Formula::indexed(writer.variable, index + 1)
    }
}

/// Writes the table of one root's rounds, with a row for each end of each bracket, and then the
/// last bracket. A tutorial first spells out the first step of Newton's method.
fn rounds(writer: &mut Writer<'_>, root: &ApproximatedRoot, name: &Formula) {
    let first = &root.rounds[0];
    if let Some(end) = first.slope_end.filter(|_| writer.is_tutorial()) {
        let steps = [0, 1].map(|side| {
            math!(
                "@ @ @⁄@",
                writer.point(&root.start[side]),
                Formula::sign(-first.values[side][0].sign() * first.values[end][1].sign()),
                writer.point(&first.values[side][0].abs()),
                writer.point(&first.values[end][1].abs())
            )
        });
        say!(writer, "first-row", working = Formula::spaced(steps));
    }
    let last_column = if first.slope_end.is_some() {
        math!("f″")
    } else {
        math!("(f′)^2 - 2ff″")
    };
    let mut table = Table::new(
        &[Left, Right],
        cells![
            text!(writer, "column-bounds"),
            math!("f"),
            math!("f′"),
            last_column
        ],
    );
    let mut bracket = &root.start;
    for round in &root.rounds {
        for (side, [value, slope, bend]) in round.values.iter().enumerate() {
            let last = round
                .radicands
                .as_ref()
                .map_or(bend, |radicands| &radicands[side]);
            let slope = Cell::from(writer.rounded(slope))
                .marked_if(round.slope_end == Some(side), Mark::Found);
            let cells = cells![
                writer.point(&bracket[side]),
                writer.rounded(value),
                slope,
                writer.rounded(last)
            ];
            if side == 0 {
                table.divided_row(cells);
            } else {
                table.row(cells);
            }
        }
        bracket = &round.bracket;
    }
    writer.table(
        "rounds",
        text!(writer, "approximation-caption", name = name),
        table,
    );
    say!(
        writer,
        "approximation-last",
        range = Formula::between(writer.point(&bracket[0]), name, writer.point(&bracket[1]))
    );
}
