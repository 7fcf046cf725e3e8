//! Lagrange's continued fractions.

use super::approximation::{root_name, set_aside};
use super::empty_branches;
use crate::algebra::{Integer, Rational};
use crate::document::Align::{Left, Right};
use crate::document::{Atom, Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{ContinuedFractions, Expansion, Trace};

/// Sets the rational roots aside, and writes the expansion of each other root and the branches with
/// none. The answer gives each continued fraction, its last convergent and a bound on the error.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &ContinuedFractions, trace: &Trace) {
    let f = &trace.coefficients;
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
    for branch in &step.empty_branches {
        empty_branches::narrate(writer, branch, continued(branch.quotients.iter()));
    }
    if step.roots.is_empty() {
        conclude!(writer, "fraction-no-root");
    }
}

/// The quotients in the notation of a continued fraction, `[q₁; q₂, q₃, …]`.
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

/// Writes the table of one root, with each quotient, transformed polynomial and convergent. Any
/// quotients that were found at once follow it.
fn expansion(writer: &mut Writer<'_>, root: &Expansion, name: &Formula) {
    let y = 'y';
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
        &[Right, Right, Left, Right],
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
            accepted = writer.all_of(&leap.accepted)
        );
    }
}
