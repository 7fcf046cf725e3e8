//! Descartes' rule, Sturm's table and the isolated roots.

use crate::document::Align::{Center, Left, Right};
use crate::document::{Cell, Formula, Table, Text, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{IsolatedRoot, RealRoots, SturmTable};

/// The numbers of roots that Descartes' rule allows for n sign changes: n, n − 2, … down to 1 or 0.
pub(crate) fn possible_counts(writer: &Writer<'_>, changes: usize) -> Text {
    writer.one_of((0..=changes).rev().step_by(2))
}

/// Writes how one factor's real roots are counted, by Sturm's table if it has one, and then their
/// intervals and decimals. Full working starts with Descartes' rule.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &RealRoots) {
    writer.end_paragraph();
    say!(
        writer,
        "real-roots-subject",
        polynomial = writer.polynomial(&step.polynomial)
    );
    if writer.is_full() {
        say!(
            writer,
            "real-roots-descartes",
            positive = step.changes[0],
            negative = step.changes[1]
        );
    }
    match &step.sturm {
        Some(table) => sturm_tables(writer, table),
        None => say!(writer, "real-roots-variations"),
    }
    say!(
        writer,
        "real-roots-count",
        count = step.roots.len(),
        others = step.non_real
    );
    roots_table(writer, &step.roots);
}

pub(crate) fn sturm_tables(writer: &mut Writer<'_>, sturm: &SturmTable) {
    if writer.is_full() {
        say!(writer, "sturm-chain");
    } else {
        say!(writer, "sturm-chain-brief");
    }
    chain_and_signs(writer, sturm);
}

/// Lists the members of a Sturm chain, and then the table of their signs and the number V of sign
/// changes at each point. A tutorial spells out the first row.
pub(crate) fn chain_and_signs(writer: &mut Writer<'_>, sturm: &SturmTable) {
    let members = sturm
        .chain
        .iter()
        .enumerate()
        .map(|(index, member)| cells![math!("f_@ =", index), writer.polynomial(member)]);
    let chain = Table::new(&[Right, Left], Vec::new())
        .keyed()
        .with_rows(members);
    writer.arrangement(chain);
    writer.why(message!("sturm-signs"));
    if writer.is_tutorial() {
        say!(
            writer,
            "sturm-first-row",
            signs = Formula::list(sturm.rows[0].signs.iter().map(|&sign| Formula::sign(sign))),
            count = sturm.rows[0].changes
        );
    }
    let header = [Formula::from(writer.variable)]
        .into_iter()
        .chain((0..sturm.chain.len()).map(|index| Formula::indexed('f', index)))
        .chain([math!("V")]);
    let mut table = Table::new(&[Right, Center], header.map(Cell::from).collect()).ending_in(Right);
    for (index, row) in sturm.rows.iter().enumerate() {
        let at = row.at.as_ref().map_or_else(
            || {
                if index == 0 {
                    math!("-∞")
                } else {
                    math!("+∞")
                }
            },
            |at| writer.point(at),
        );
        table.row(
            [at].into_iter()
                .chain(row.signs.iter().map(|&sign| Formula::sign(sign)))
                .chain([row.changes.into()])
                .map(Cell::from)
                .collect(),
        );
    }
    writer.table("sturm", text!(writer, "sturm-caption"), table);
}

pub(crate) fn roots_table(writer: &mut Writer<'_>, roots: &[IsolatedRoot]) {
    let rows = roots.iter().map(|root| {
        cells![
            writer.interval('(', &root.interval, ']'),
            writer.decimal(&root.decimal)
        ]
    });
    let table = Table::new(
        &[Center, Right],
        cells![
            text!(writer, "column-interval"),
            text!(writer, "column-rounded")
        ],
    )
    .with_rows(rows);
    writer.table(
        "roots",
        text!(writer, "roots-caption", count = roots.len()),
        table,
    );
}

pub(crate) fn conclude_intervals(writer: &mut Writer<'_>, roots: &[IsolatedRoot]) {
    conclude!(
        writer,
        "separated",
        count = roots.len(),
        intervals = writer.all_of(roots.iter().map(|root| writer.interval(
            '(',
            &root.interval,
            ']'
        )))
    );
}
