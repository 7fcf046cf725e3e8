//! Newton's method of divisors.

use crate::document::Align::Right;
use crate::document::{Cell, Formula, Mark, Table, cells, math};
use crate::narrate::answers::roots::conclude_rational_roots;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{DivisorMethod, RationalRoot, Trace};

/// Writes the monic polynomial, the divisors within its bounds, and the columns that try them. The
/// answer is the rational roots.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &DivisorMethod, _: &Trace) {
    let y = if step.scale == 1 {
        writer.variable
    } else {
        'y'
    };
    say!(
        writer,
        "divisors-monic",
        scaled = step.scale != 1,
        substitution = math!("@ = @ @", y, &step.scale, writer.variable),
        polynomial = math!("F(@) = @", y, Formula::polynomial(&step.monic, y))
    );
    say!(
        writer,
        "divisors-list",
        range = Formula::between(&step.bounds[0], y, &step.bounds[1]),
        count = step.divisors.len(),
        divisors = writer.all_of(&step.divisors),
        plus = &step.unit_values[0],
        minus = &step.unit_values[1]
    );
    if let Some(column) = step.columns.first().filter(|_| writer.is_tutorial()) {
        let carried = [None].into_iter().chain(column.quotients.iter().map(Some));
        let steps = carried
            .zip(column.dividend.ascending())
            .zip(&column.quotients)
            .map(|((before, term), quotient)| {
                math!(
                    "@⁄@ = @",
                    Formula::addition(before.into_iter().chain([&term.into()])),
                    &column.divisor,
                    quotient
                )
            });
        say!(writer, "first-column", working = Formula::spaced(steps));
    }
    // One table for each dividend, with a column for each divisor.
    for columns in step
        .columns
        .chunk_by(|left, right| left.dividend == right.dividend)
    {
        let dividend = &columns[0].dividend;
        let mut table = Table::new(&[Right], cells![text!(writer, "column-add")]);
        table.header.extend(columns.iter().map(|column| {
            Cell::from(math!("a = @", &column.divisor)).marked_if(column.is_root, Mark::Found)
        }));
        for (index, term) in dividend.ascending().iter().enumerate().take(
            columns
                .iter()
                .map(|column| column.quotients.len())
                .max()
                .unwrap_or(0),
        ) {
            let entries = columns.iter().map(|column| {
                column
                    .quotients
                    .get(index)
                    .map(Cell::from)
                    .unwrap_or_default()
                    .marked_if(
                        !column.is_root && index + 1 == column.quotients.len(),
                        Mark::Failed,
                    )
            });
            table.row([term.into()].into_iter().chain(entries).collect());
        }
        writer.table(
            "divisors",
            text!(
                writer,
                "divisors-caption",
                polynomial = Formula::polynomial(dividend, y)
            ),
            table,
        );
    }
    let roots: Vec<RationalRoot> = step
        .roots
        .chunk_by(PartialEq::eq)
        .map(|run| RationalRoot {
            value: run[0].clone(),
            multiplicity: run.len(),
        })
        .collect();
    conclude_rational_roots(writer, &roots);
}
