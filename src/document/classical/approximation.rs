//! Brackets that narrow, and continued fractions.

use crate::algebra::{Integer, RatPoly, Rational};
use crate::document::formula::{Atom, Formula};
use crate::document::notation::math;
use crate::document::table::{Cell, Mark, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::trace::{ApproximatedRoot, Approximation, ContinuedFractions, Expansion};

fn set_aside(writer: &mut Writer<'_>, roots: &[Rational]) {
    if !roots.is_empty() {
        say!(
            writer,
            "rational-set-aside",
            count = roots.len(),
            roots = Formula::list(roots)
        );
    }
}

fn root_name(writer: &Writer<'_>, index: usize, count: usize) -> Formula {
    if count == 1 {
        writer.variable.into()
    } else {
        Formula::indexed(writer.variable, index + 1)
    }
}

pub(super) fn approximation(writer: &mut Writer<'_>, step: &Approximation, f: &RatPoly) {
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
        "lr",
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
            table
                .row(cells![
                    writer.point(&bracket[side]),
                    writer.rounded(value),
                    slope,
                    writer.rounded(last)
                ])
                .divided = side == 0;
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
        range = math!(
            "@ < @ < @",
            writer.point(&bracket[0]),
            name,
            writer.point(&bracket[1])
        )
    );
}

/// [q₁; q₂, q₃, …]
fn continued<'a>(mut quotients: impl Iterator<Item = &'a Integer>) -> Formula {
    let first = quotients.next().map(Formula::from).unwrap_or_default();
    Atom::Group(
        '[',
        math!(
            "@; @",
            first,
            Formula::list(quotients.map(Formula::from).chain([math!("…")]))
        ),
        ']',
    )
    .into()
}

pub(super) fn continued_fractions(writer: &mut Writer<'_>, step: &ContinuedFractions, f: &RatPoly) {
    set_aside(writer, &step.rational_roots);
    if step.polynomial.to_rational() != *f {
        say!(
            writer,
            "approximation-rest",
            polynomial = writer.polynomial(&step.polynomial)
        );
    }
    for (index, root) in step.roots.iter().enumerate() {
        let name = root_name(writer, index, step.roots.len());
        expansion(writer, root, &name);
        let last = &root.rows[root.rows.len() - 1].convergent;
        let sign = if root.negative {
            math!("-")
        } else {
            Formula::default()
        };
        let quotients = root
            .rows
            .iter()
            .map(|row| &row.quotient)
            .chain(root.leap.iter().flat_map(|leap| &leap.accepted));
        conclude!(
            writer,
            "fraction-result",
            equation = math!(
                "@ = @ @ ≈ @ @",
                name,
                &sign,
                continued(quotients),
                &sign,
                last
            ),
            error = Formula::slashed(&Rational::new(1.into(), last.denominator().pow(2)))
        );
    }
}

fn expansion(writer: &mut Writer<'_>, root: &Expansion, name: &Formula) {
    let y = writer.letter('y');
    writer.end_paragraph();
    say!(
        writer,
        "fraction-start",
        name = name,
        negative = root.negative,
        whole = &root.rows[0].quotient,
        next = &(&root.rows[0].quotient + 1)
    );
    let rows = root.rows.iter().zip(1..).map(|(row, i)| {
        cells![
            i,
            &row.quotient,
            Formula::polynomial(&row.transformed, y),
            &row.convergent
        ]
    });
    let table = Table::new(
        "rrlr",
        cells![
            math!("i"),
            math!("q_i"),
            text!(writer, "column-transformed"),
            math!("P_i/Q_i")
        ],
    )
    .with_rows(rows);
    writer.table(
        "quotients",
        text!(writer, "fraction-caption", name = name),
        table,
    );
    if let Some(leap) = &root.leap {
        let values = leap
            .values
            .iter()
            .enumerate()
            .map(|(order, value)| math!("@ = @", Formula::derivative('f', order), value));
        say!(
            writer,
            "fraction-leap",
            values = Formula::spaced(values),
            estimate = &leap.estimate,
            count = leap.accepted.len(),
            accepted = Formula::list(&leap.accepted)
        );
    }
}
