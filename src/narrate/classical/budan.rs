//! The Budan–Fourier table of signs.

use crate::algebra::RatPoly;
use crate::algebra::sturm::variations;
use crate::document::Align::{Center, Left, Right};
use crate::document::{Cell, Formula, Mark, Table, cells, math};
use crate::narrate::finish::real_roots::possible_counts;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Budan, BudanRow, Trace};

/// Writes the table of signs. The answer says what each point shows, and how many roots there can
/// be in each interval that loses sign changes.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Budan, trace: &Trace) {
    let f = &trace.coefficients;
    derivative_signs(writer, &step.rows, f);
    for (index, row) in step.rows.iter().enumerate() {
        conclude_point(writer, row);
        if row.non_real > 0 {
            conclude!(
                writer,
                "budan-non-real",
                at = writer.point(&row.at),
                count = row.non_real
            );
        }
        if let Some((next, loss)) = step
            .rows
            .get(index + 1)
            .map(|next| (next, row.loss_until(next, 0)))
            .filter(|(_, loss)| *loss > 0)
        {
            conclude!(
                writer,
                "budan-interval",
                interval = writer.interval('(', &[row.at.clone(), next.at.clone()], ')'),
                loss = loss,
                counts = possible_counts(writer, loss)
            );
        }
    }
    if writer.conclusions.is_empty() {
        conclude!(writer, "budan-none");
    }
}

/// Lists the derivatives, and writes the table of their signs at each point, with the changes V and
/// their losses. A point gets two rows if the signs just before and just after it differ.
pub(super) fn derivative_signs(writer: &mut Writer<'_>, rows: &[BudanRow], f: &RatPoly) {
    let derivatives = f.derivatives();
    let listed = derivatives
        .iter()
        .enumerate()
        .skip(1)
        .map(|(order, derivative)| {
            cells![
                math!("@ =", Formula::derivative('f', order)),
                writer.polynomial(derivative)
            ]
        });
    let listed = Table::new(&[Right, Left], Vec::new())
        .keyed()
        .with_rows(listed);
    say!(writer, "derivatives", count = f.degree());
    writer.arrangement(listed);
    if rows.iter().any(|row| row.before != row.after) {
        writer.why(message!("budan-zeros"));
    }
    if writer.is_tutorial() {
        let at = &rows[0].at;
        say!(
            writer,
            "first-row",
            working = Formula::spaced(derivatives.iter().enumerate().map(
                |(order, derivative)| math!(
                    "@(@) = @",
                    Formula::derivative('f', order),
                    at,
                    &derivative.value_at(at)
                )
            ))
        );
    }
    let header = [Formula::from(writer.variable)]
        .into_iter()
        .chain((0..=f.degree()).map(|order| Formula::derivative('f', order)))
        .chain([math!("V")]);
    let mut table = Table::new(
        &[Right, Center],
        header
            .map(Cell::from)
            .chain(cells![text!(writer, "column-loss")])
            .collect(),
    )
    .ending_in(Right);
    let mut last: Option<usize> = None;
    for row in rows {
        let sides = if row.before == row.after {
            vec![(Formula::default(), &row.after)]
        } else {
            vec![(math!("^-"), &row.before), (math!("^+"), &row.after)]
        };
        for (side, filled) in sides {
            let changes = variations(filled.iter().copied());
            let signs = filled.iter().zip(&row.signs).map(|(&sign, &exact)| {
                Cell::from(Formula::sign(sign)).marked_if(exact == 0, Mark::Failed)
            });
            let loss = last
                .map(|before| Cell::from(before - changes))
                .unwrap_or_default();
            last = Some(changes);
            table.row(
                [writer.point(&row.at).then(side).into()]
                    .into_iter()
                    .chain(signs)
                    .chain([changes.into(), loss])
                    .collect(),
            );
        }
    }
    writer.table("signs", text!(writer, "budan-caption"), table);
}

pub(super) fn conclude_point(writer: &mut Writer<'_>, row: &BudanRow) {
    if row.multiplicity > 0 {
        conclude!(
            writer,
            "budan-root",
            root = writer.point(&row.at),
            count = row.multiplicity
        );
    }
}
