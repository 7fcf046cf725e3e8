//! Fourier's separation of the roots.
//!
//! The sign changes that f and its derivatives lose over an interval are its *indices*. A first
//! index of 0 or 1 is the number of roots there. Otherwise, where the indices of some derivative g
//! run 2, 1, 0, its graph bends one way only. If its tangents at the two ends cross before they
//! reach the axis, g has no root there, and a pair of roots of f is not real. If nothing is
//! decided, the interval is split.

use std::collections::BTreeMap;

use super::budan::{beyond_losses, row};
use crate::Error;
use crate::algebra::gcd::gcd;
use crate::algebra::real::sign_at;
use crate::algebra::sturm::Counter;
use crate::algebra::tangents::leading_place;
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::{require_simple_roots, too_long};
use crate::trace::operands::Numerical;
use crate::trace::{
    BudanRow, Fourier, FourierInterval, FourierVerdict, PairTest, Subtangents, Trace,
    fourier_indices,
};

const MOST_INTERVALS: usize = 100;

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(fourier(f, &asked.points)?))
}

/// Separates the real roots, which must be simple. It starts from the intervals between 0, ±1, ±10,
/// … and the given points, and examines each until it is known to hold one root or none.
fn fourier(f: &RatPoly, given: &[Rational]) -> Result<Fourier, Error> {
    let polynomial = f.cleared();
    require_simple_roots(&polynomial)?;
    let derivatives = polynomial.derivatives();
    let points = powers_of_ten(&polynomial.reflected())
        .map(|size| -size)
        .chain([0.into()])
        .chain(powers_of_ten(&polynomial))
        .chain(given.iter().cloned());
    let mut rows: BTreeMap<Rational, BudanRow> = points
        .map(|at| (at.clone(), row(&derivatives, at)))
        .collect();
    let mut pending: Vec<[Rational; 2]> = rows
        .keys()
        .zip(rows.keys().skip(1))
        .map(|(low, high)| [low.clone(), high.clone()])
        .rev()
        .collect();
    let mut intervals: Vec<FourierInterval> = Vec::new();
    while let Some([low, high]) = pending.pop() {
        let step = examine(f, &derivatives, [&rows[&low], &rows[&high]], &intervals);
        match step.verdict {
            FourierVerdict::NoRoot | FourierVerdict::OneRoot => {}
            FourierVerdict::NonRealPair | FourierVerdict::SharedRoot => pending.push([low, high]),
            FourierVerdict::Split => {
                let middle = round_middle(&low, &high);
                rows.insert(middle.clone(), row(&derivatives, middle.clone()));
                pending.extend([[middle.clone(), high], [low, middle]]);
            }
        }
        intervals.push(step);
        if intervals.len() > MOST_INTERVALS {
            return Err(too_long(&format!(
                "it needs over {MOST_INTERVALS} intervals"
            )));
        }
    }
    let real = intervals
        .iter()
        .filter(|step| step.verdict == FourierVerdict::OneRoot)
        .count()
        + rows.values().map(|row| row.multiplicity).sum::<usize>();
    Ok(Fourier {
        rows: rows.into_values().collect(),
        intervals,
        real,
        non_real: f.degree() - real,
    })
}

/// The points 1, 10, 100, …, up to the first at which f and its derivatives have no sign change.
fn powers_of_ten(polynomial: &IntPoly) -> impl Iterator<Item = Rational> + use<> {
    let end = beyond_losses(polynomial);
    std::iter::successors(Some(Rational::from(1)), move |power| {
        (*power < end).then(|| power * 10)
    })
}

/// A point near the middle with as few decimals as possible.
fn round_middle(low: &Rational, high: &Rational) -> Rational {
    let places = leading_place(&((high - low) / 2));
    let middle = low.midpoint(high).floor_to(places);
    if middle > *low {
        middle
    } else {
        middle + Rational::decimal(Integer::from(1), places)
    }
}

/// Decides what an interval holds: by its indices, then by the subtangents, and then by the tests
/// for a doubtful pair. If they do not settle it, the verdict is to split it.
fn examine(
    f: &RatPoly,
    derivatives: &[IntPoly],
    [low, high]: [&BudanRow; 2],
    earlier: &[FourierInterval],
) -> FourierInterval {
    let interval = [low.at.clone(), high.at.clone()];
    let indices = fourier_indices(low, high, earlier);
    let first_one = indices.iter().position(|&index| index == 1).unwrap_or(0);
    let mut step = FourierInterval {
        interval,
        indices,
        subtangents: None,
        pair_test: None,
        verdict: FourierVerdict::Split,
    };
    if step.indices[0] <= 1 {
        step.verdict = if step.indices[0] == 0 {
            FourierVerdict::NoRoot
        } else {
            FourierVerdict::OneRoot
        };
        return step;
    }
    if first_one == 0 || step.indices.get(first_one + 1) != Some(&0) {
        return step;
    }
    let (g, slope) = (&derivatives[first_one - 1], &derivatives[first_one]);
    let lengths = step
        .interval
        .each_ref()
        .map(|end| (g.rational_value(end) / slope.rational_value(end)).abs());
    let already_tested = earlier.iter().any(|other| {
        other.pair_test.is_some() && other.interval[0] <= low.at && high.at <= other.interval[1]
    });
    if &lengths[0] + &lengths[1] >= &high.at - &low.at {
        step.verdict = FourierVerdict::NonRealPair;
    } else if Counter::new(&gcd(g, slope)).open(&step.interval) > 0 {
        step.verdict = FourierVerdict::SharedRoot;
    } else if step.indices.starts_with(&[2, 1, 0, 0]) && !already_tested {
        let test = pair_test(f, &step.interval);
        step.verdict = if test.real {
            FourierVerdict::Split
        } else {
            FourierVerdict::NonRealPair
        };
        step.pair_test = Some(test);
    }
    step.subtangents = Some(Subtangents {
        order: first_one - 1,
        lengths,
    });
    step
}

/// The two tests for an interval whose indices start 2, 1, 0, 0: f has one turning point there, and
/// its two roots are real exactly when it crosses the axis to reach that point.
fn pair_test(f: &RatPoly, interval: &[Rational; 2]) -> PairTest {
    let slope = f.derivative();
    let mut bends = interval
        .each_ref()
        .map(|end| slope.derivative().value_at(end).abs());
    bends.sort();
    let ends = interval.each_ref().map(|end| {
        let twice = f.value_at(end).abs() * 2;
        [
            slope.value_at(end).pow(2),
            &twice * &bends[0],
            &twice * &bends[1],
        ]
    });
    // At the root of f′, f + f′ is the extreme value of f.
    let sum = (f + &slope).cleared();
    let zeros = Counter::new(&sum);
    let mut around = interval.clone();
    while zeros.closed(&around) > 0 {
        let middle = round_middle(&around[0], &around[1]);
        let still_before = slope.value_at(&middle).sign() == slope.value_at(&interval[0]).sign();
        around[usize::from(!still_before)] = middle;
    }
    let sum_sign = sign_at(&sum, &around[0]);
    PairTest {
        ends,
        around,
        sum_sign,
        real: sum_sign != f.value_at(&interval[0]).sign(),
    }
}
