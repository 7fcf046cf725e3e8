//! Fourier's intervals and verdicts, against the count of roots that a Sturm chain gives.

use super::budan::rows;
use crate::algebra::gcd::{gcd, is_squarefree};
use crate::algebra::sturm::{Counter, variations};
use crate::algebra::{RatPoly, Rational, Ring};
use crate::trace::{Fourier, FourierInterval, FourierVerdict, PairTest, Trace, fourier_indices};
use crate::verify::check::{Check, ensure, same};

/// Checks the table of signs, and each interval's indices and verdict. The settled intervals must
/// join every point to the next, and the points must span all the roots.
pub(crate) fn check(step: &Fourier, trace: &Trace) -> Check {
    let f = &trace.coefficients;
    ensure!(
        is_squarefree(&f.cleared()),
        "the polynomial has a repeated root"
    );
    rows(&step.rows, f)?;
    let zeros = Counter::new(&f.cleared());
    let row_at = |point: &Rational| {
        step.rows
            .iter()
            .find(|row| row.at == *point)
            .ok_or_else(|| format!("there is no row for {point}"))
    };
    let mut settled = Vec::new();
    for (index, entry) in step.intervals.iter().enumerate() {
        let [low, high] = &entry.interval;
        ensure!(low < high, "an interval is empty");
        same(
            format_args!("the indices on ({low}, {high})"),
            &entry.indices,
            &fourier_indices(row_at(low)?, row_at(high)?, &step.intervals[..index]),
        )?;
        verdict(entry, f).map_err(|message| format!("on ({low}, {high}): {message}"))?;
        if entry.indices[0] <= 1 {
            same(
                format_args!("the roots in ({low}, {high})"),
                &entry.indices[0],
                &zeros.open(&entry.interval),
            )?;
            settled.push([low, high]);
        }
    }
    same(
        "the settled intervals",
        &settled,
        &step
            .rows
            .windows(2)
            .map(|pair| [&pair[0].at, &pair[1].at])
            .collect(),
    )?;
    let [first, .., last] = &step.rows[..] else {
        return Ok(());
    };
    ensure!(
        variations(first.before.iter().copied()) == f.degree()
            && variations(last.after.iter().copied()) == 0,
        "the points do not span all the roots"
    );
    same(
        "the numbers of real and non-real roots",
        &[step.real, step.non_real],
        &[zeros.all(), f.degree() - zeros.all()],
    )
}

/// Checks an interval's subtangents and tests, and that its verdict follows from them and from its
/// indices.
fn verdict(entry: &FourierInterval, f: &RatPoly) -> Check {
    let mut right = [FourierVerdict::NoRoot, FourierVerdict::OneRoot]
        .get(entry.indices[0])
        .copied()
        .unwrap_or(FourierVerdict::Split);
    if let Some(subtangents) = &entry.subtangents {
        ensure!(
            entry.indices[0] > 1
                && entry
                    .indices
                    .get(subtangents.order..)
                    .is_some_and(|tail| tail.starts_with(&[2, 1, 0])),
            "the indices do not run 2, 1, 0 there"
        );
        let g = &f.derivatives()[subtangents.order];
        same(
            "the subtangents",
            &subtangents.lengths.clone().map(Some),
            &entry.interval.each_ref().map(|end| {
                g.value_at(end)
                    .divide_exactly(&g.derivative().value_at(end))
                    .map(|ratio| ratio.abs())
            }),
        )?;
        if subtangents.lengths.iter().cloned().sum::<Rational>()
            >= &entry.interval[1] - &entry.interval[0]
            || entry.pair_test.as_ref().is_some_and(|test| !test.real)
        {
            right = FourierVerdict::NonRealPair;
        } else if Counter::new(&gcd(&g.cleared(), &g.derivative().cleared())).open(&entry.interval)
            > 0
        {
            right = FourierVerdict::SharedRoot;
        }
    }
    if let Some(test) = &entry.pair_test {
        ensure!(
            entry.indices.starts_with(&[2, 1, 0, 0])
                && entry
                    .subtangents
                    .as_ref()
                    .is_some_and(|found| found.order == 0),
            "the tests need the indices 2, 1, 0, 0"
        );
        pair_test(test, &entry.interval, f)?;
    }
    same("the verdict", &entry.verdict, &right)
}

/// Checks the tests of a doubtful pair: the values compared at each end, and the sign of f + f′
/// around the root of f′. A Sturm chain then confirms whether the pair is real.
fn pair_test(test: &PairTest, interval: &[Rational; 2], f: &RatPoly) -> Check {
    let taylor = interval.each_ref().map(|end| f.shifted(end));
    let bends = taylor
        .each_ref()
        .map(|terms| terms.coefficient(2).abs() * 2);
    let compared = taylor.each_ref().map(|terms| {
        [
            terms.coefficient(1).pow(2),
            terms.coefficient(0).abs() * 2 * (&bends[0]).min(&bends[1]),
            terms.coefficient(0).abs() * 2 * (&bends[0]).max(&bends[1]),
        ]
    });
    same("the values compared", &test.ends, &compared)?;
    let sum = f + &f.derivative();
    let inside = interval[0] <= test.around[0]
        && test.around[0] < test.around[1]
        && test.around[1] <= interval[1];
    ensure!(
        inside
            && Counter::new(&f.derivative().cleared()).closed(&test.around) == 1
            && Counter::new(&sum.cleared()).closed(&test.around) == 0,
        "f + f′ does not keep its sign around the root of f′"
    );
    same(
        "the sign of f + f′",
        &test.sum_sign,
        &sum.value_at(&test.around[0]).sign(),
    )?;
    same(
        "whether the pair is real",
        &test.real,
        &(Counter::new(&f.cleared()).open(interval) == 2),
    )
}
