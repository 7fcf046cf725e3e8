//! Fourier's indices, subtangents and doubtful pairs.

use super::budan::{conclude_point, derivative_signs};
use crate::algebra::Rational;
use crate::document::Align::{Center, Left, Right};
use crate::document::{Atom, Cell, Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Fourier, FourierVerdict, PairTest, Trace};

/// Writes the table of signs, a table of each interval's indices and verdict, and the tests of any
/// doubtful pair. The answer locates each real root, and counts the real and the non-real ones.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Fourier, trace: &Trace) {
    let f = &trace.coefficients;
    derivative_signs(writer, &step.rows, f);
    writer.why(message!("fourier-indices"));
    let mut table = Table::new(
        &[Center, Left],
        cells![
            text!(writer, "column-interval"),
            text!(writer, "column-indices"),
            text!(writer, "column-subtangents"),
            Cell::default()
        ],
    );
    for entry in &step.intervals {
        let width = &entry.interval[1] - &entry.interval[0];
        let compared = entry.subtangents.as_ref().map(|found| {
            let relation = Atom::Symbol(if &found.lengths[0] + &found.lengths[1] >= width {
                '≥'
            } else {
                '<'
            });
            math!(
                "@: @ + @ @ @",
                Formula::derivative('f', found.order),
                &found.lengths[0],
                &found.lengths[1],
                relation,
                writer.point(&width)
            )
        });
        let verdict = match entry.verdict {
            FourierVerdict::NoRoot => "none",
            FourierVerdict::OneRoot => "one",
            FourierVerdict::NonRealPair => "pair",
            FourierVerdict::SharedRoot => "shared",
            FourierVerdict::Split => "split",
        };
        table.row(cells![
            writer.interval('(', &entry.interval, ')'),
            Formula::list(entry.indices.iter().copied()),
            compared.unwrap_or_default(),
            text!(writer, "fourier-verdict", verdict = verdict)
        ]);
    }
    if step
        .intervals
        .iter()
        .all(|entry| entry.subtangents.is_none())
    {
        table.header[2] = Cell::default();
    }
    writer.table("indices", text!(writer, "fourier-caption"), table);
    for entry in &step.intervals {
        if let Some(test) = &entry.pair_test {
            pair_test(writer, test, &entry.interval);
        }
    }
    for row in &step.rows {
        conclude_point(writer, row);
    }
    let intervals: Vec<Formula> = step
        .intervals
        .iter()
        .filter(|entry| entry.verdict == FourierVerdict::OneRoot)
        .map(|entry| writer.interval('(', &entry.interval, ')'))
        .collect();
    if !intervals.is_empty() {
        conclude!(
            writer,
            "fourier-roots",
            count = intervals.len(),
            intervals = writer.all_of(intervals)
        );
    }
    conclude!(
        writer,
        "real-roots-count",
        count = step.real,
        others = step.non_real
    );
}

/// Writes the two tests of a doubtful pair: a table that compares (f′)² with 2|f|m and 2|f|M at
/// each end, and then the sign of f + f′ around the turning point.
fn pair_test(writer: &mut Writer<'_>, test: &PairTest, interval: &[Rational; 2]) {
    say!(
        writer,
        "pair-test",
        interval = writer.interval('(', interval, ')')
    );
    let row = |(end, [square, least, most]): (&Rational, &[Rational; 3])| {
        let verdict = if square < least {
            "pair"
        } else if square > most {
            "real"
        } else {
            "open"
        };
        cells![
            writer.point(end),
            writer.rounded(square),
            writer.rounded(least),
            writer.rounded(most),
            text!(writer, "fourier-verdict", verdict = verdict)
        ]
    };
    let table = Table::new(
        &[Right],
        cells![
            Formula::from(writer.variable),
            math!("(f′)^2"),
            math!("2|f|m"),
            math!("2|f|M"),
            Cell::default()
        ],
    )
    .ending_in(Left)
    .with_rows(interval.iter().zip(&test.ends).map(row));
    writer.table("pair", text!(writer, "pair-caption"), table);
    say!(
        writer,
        "pair-sum",
        around = writer.interval('[', &test.around, ']'),
        positive = test.sum_sign > 0,
        real = test.real
    );
    writer.end_paragraph();
}
