//! Sturm, Budan, Fourier, Rolle and repeated roots.

use crate::algebra::sturm::variations;
use crate::algebra::{RatPoly, Rational};
use crate::document::formula::{Atom, Formula};
use crate::document::notation::math;
use crate::document::solve::factors::gcd_table;
use crate::document::solve::real_roots::{possible_counts, roots_table, sturm_tables};
use crate::document::table::{Cell, Mark, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::trace::{
    Budan, BudanRow, Fourier, FourierVerdict, IsolatedRoot, PairTest, Rolle, Squarefree, Sturm,
};

fn conclude_intervals(writer: &mut Writer<'_>, roots: &[IsolatedRoot]) {
    conclude!(
        writer,
        "separated",
        count = roots.len(),
        intervals = Formula::spaced(roots.iter().map(|root| writer.interval(
            '(',
            &root.interval,
            ']'
        )))
    );
}

pub(super) fn sturm(writer: &mut Writer<'_>, step: &Sturm, f: &RatPoly) {
    if let Some(simple) = step
        .polynomial()
        .filter(|simple| simple.to_rational() != *f)
    {
        say!(writer, "works-with", polynomial = writer.polynomial(simple));
    }
    sturm_tables(writer, &step.table);
    if writer.is_full() {
        say!(writer, "sturm-count", count = step.roots.len());
        roots_table(writer, &step.roots);
    }
    conclude_intervals(writer, &step.roots);
}

fn derivative_signs(writer: &mut Writer<'_>, rows: &[BudanRow], f: &RatPoly) {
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
    let listed = Table {
        keyed: true,
        ..Table::new("rl", Vec::new())
    }
    .with_rows(listed);
    say!(writer, "derivatives", count = f.degree());
    writer.arrangement(listed);
    if rows.iter().any(|row| row.before != row.after) {
        writer.why("budan-zeros");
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
        "rc*r",
        header
            .map(Cell::from)
            .chain(cells![text!(writer, "column-loss")])
            .collect(),
    );
    let mut last = None;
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
                .replace(changes)
                .map(|before| Cell::from(before - changes))
                .unwrap_or_default();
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

fn conclude_point(writer: &mut Writer<'_>, row: &BudanRow) {
    if row.multiplicity > 0 {
        conclude!(
            writer,
            "budan-root",
            root = writer.point(&row.at),
            count = row.multiplicity
        );
    }
}

pub(super) fn budan(writer: &mut Writer<'_>, step: &Budan, f: &RatPoly) {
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
                counts = possible_counts(loss)
            );
        }
    }
    if writer.conclusions.is_empty() {
        conclude!(writer, "budan-none");
    }
}

pub(super) fn fourier(writer: &mut Writer<'_>, step: &Fourier, f: &RatPoly) {
    derivative_signs(writer, &step.rows, f);
    writer.why("fourier-indices");
    let mut table = Table::new(
        "cll",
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
    step.rows.iter().for_each(|row| conclude_point(writer, row));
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
            intervals = Formula::spaced(intervals)
        );
    }
    conclude!(
        writer,
        "real-roots-count",
        count = step.real,
        others = step.non_real
    );
}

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
        "r*l",
        cells![
            Formula::from(writer.variable),
            math!("(f′)^2"),
            math!("2|f|m"),
            math!("2|f|M"),
            Cell::default()
        ],
    )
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

pub(super) fn rolle(writer: &mut Writer<'_>, step: &Rolle, f: &RatPoly) {
    say!(
        writer,
        "rolle-derivative",
        derivative = writer.polynomial(&f.derivative()),
        count = step.critical.len()
    );
    let mut table = Table::new(
        "crc",
        cells![
            Formula::from(writer.variable),
            math!("f(@)", writer.variable),
            text!(writer, "column-sign")
        ],
    );
    table.row(cells![
        math!("-∞"),
        Cell::default(),
        Formula::sign(step.far_signs[0])
    ]);
    for point in &step.critical {
        let at = if point.value.is_some() {
            Formula::slashed(&point.interval[0])
        } else {
            writer.interval('[', &point.interval, ']')
        };
        table.row(cells![
            at,
            point.value.as_ref().map(Cell::from).unwrap_or_default(),
            Formula::sign(point.sign)
        ]);
    }
    table.row(cells![
        math!("+∞"),
        Cell::default(),
        Formula::sign(step.far_signs[1])
    ]);
    writer.table("rolle", text!(writer, "rolle-caption"), table);
    say!(writer, "rolle-count", count = step.roots.len());
    roots_table(writer, &step.roots);
    conclude_intervals(writer, &step.roots);
}

pub(super) fn squarefree(writer: &mut Writer<'_>, step: &Squarefree, f: &RatPoly) {
    if step.rows.len() == 1 {
        return conclude!(writer, "squarefree-none");
    }
    gcd_table(writer, step);
    conclude!(
        writer,
        "equals",
        equation = math!(
            "f(@) = @",
            writer.variable,
            step.product(
                writer.variable,
                &(f.leader() / Rational::from(step.polynomial.leader()))
            )
        )
    );
}
