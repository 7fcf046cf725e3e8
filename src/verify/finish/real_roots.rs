//! Sign counts, intervals and decimals.

use crate::algebra::real::{isolate, new_budget, sign_at};
use crate::algebra::sturm::{Counter, coefficient_variations, sign_at_infinity, variations};
use crate::algebra::{IntPoly, Rational, Ring, discriminant};
use crate::trace::{
    Factor, IsolatedRoot, MAX_PLACES, RealRoot, RealRoots, Skip, SkipReason, Solution, Stage,
    SturmTable,
};
use crate::verify::check::{Check, ensure, same};
use crate::verify::steps::Steps;

/// No interval that the solver gives has a longer end.
const MOST_POINT_BITS: usize = 120_000;

/// Checks each higher factor's step. Gives the number of irrational real roots, unless they were
/// skipped.
pub(crate) fn working(
    steps: &mut Steps<'_>,
    factors: &[Factor],
    places: usize,
) -> Check<Option<usize>> {
    if steps
        .take_if(|skip: &Skip| *skip == Skip::new(Stage::RealRoots, SkipReason::TooMuchWork))
        .is_some()
    {
        return Ok(None);
    }
    let mut count = 0;
    for Factor {
        coefficients: factor,
        ..
    } in factors
    {
        if factor.degree() == 2 {
            count += if discriminant(factor) > 0 { 2 } else { 0 };
            continue;
        }
        let step: &RealRoots = steps.take()?;
        same("the polynomial", &step.polynomial, factor)?;
        same(
            "the sign changes",
            &step.changes,
            &[
                coefficient_variations(factor),
                coefficient_variations(&factor.reflected()),
            ],
        )?;
        let real = match &step.sturm {
            Some(table) => sturm_table(table, factor, None, &step.roots)?,
            None => isolate(factor, &mut new_budget())
                .map_err(|_| "the roots cannot be counted within the allowance")?
                .len(),
        };
        isolated(&step.roots, factor, real, Some(places))?;
        same(
            "the number of non-real roots",
            &step.non_real,
            &(factor.degree() - real),
        )?;
        count += real;
    }
    Ok(Some(count))
}

/// Checks the chain by its remainders and every sign. Gives the number of real roots. With
/// the shortcuts, `dropped` is a factor of the derivative.
pub(crate) fn sturm_table(
    table: &SturmTable,
    polynomial: &IntPoly,
    dropped: Option<&IntPoly>,
    roots: &[IsolatedRoot],
) -> Check<usize> {
    let chain = &table.chain;
    let never_vanishes = |member: &IntPoly| !member.is_zero() && Counter::new(member).all() == 0;
    let mut second = polynomial.derivative().without_content();
    if let Some(factor) = dropped {
        let rest = second
            .cofactor(factor)
            .filter(|_| factor.leader() > 0 && never_vanishes(factor));
        second = rest.ok_or("what is dropped is no positive factor of the derivative")?;
    }
    ensure!(
        chain.len() >= 2 && chain[0] == *polynomial && chain[1] == second,
        "the chain does not start with the polynomial and its derivative"
    );
    for (members, place) in chain.windows(3).zip(3..) {
        let remainder = members[0]
            .to_rational()
            .divide(&members[1].to_rational())
            .map(|(_, remainder)| (-remainder).cleared());
        ensure!(
            remainder.as_ref() == Some(&members[2]),
            "member {place} of the chain is not the negated remainder"
        );
    }
    ensure!(
        chain
            .last()
            .is_some_and(|last| (dropped.is_some() || last.degree() == 0) && never_vanishes(last)),
        "the chain does not end in a constant, nor by a shortcut"
    );
    let [first, inner @ .., last] = &table.rows[..] else {
        return Err("the rows at infinity are missing".into());
    };
    let finite = |at: &Option<Rational>| at.as_ref().is_some_and(|at| at.bits() <= MOST_POINT_BITS);
    ensure!(
        first.at.is_none()
            && last.at.is_none()
            && inner.iter().all(|row| finite(&row.at))
            && inner.is_sorted_by(|left, right| left.at < right.at),
        "the rows do not run from −∞ to +∞"
    );
    for (index, row) in table.rows.iter().enumerate() {
        let sign = |member| {
            row.at.as_ref().map_or_else(
                || sign_at_infinity(member, if index == 0 { -1 } else { 1 }),
                |at| sign_at(member, at),
            )
        };
        same(
            format_args!("the signs in row {}", index + 1),
            &row.signs,
            &chain.iter().map(sign).collect(),
        )?;
        same(
            format_args!("the changes in row {}", index + 1),
            &row.changes,
            &variations(row.signs.iter().copied()),
        )?;
    }
    ensure!(
        roots
            .iter()
            .flat_map(|root| &root.interval)
            .all(|end| inner.iter().any(|row| row.at.as_ref() == Some(end))),
        "the end of an interval has no row"
    );
    Ok(first.changes - last.changes)
}

/// Whether a polynomial with simple roots has an odd number of them in (low, high].
fn crosses(polynomial: &IntPoly, low: &Rational, high: &Rational) -> bool {
    let just_after = |point| {
        Some(sign_at(polynomial, point))
            .filter(|&sign| sign != 0)
            .unwrap_or_else(|| sign_at(&polynomial.derivative(), point))
    };
    low < high
        && low.bits().max(high.bits()) <= MOST_POINT_BITS
        && just_after(low) != just_after(high)
}

/// Checks that there are `count` disjoint intervals with a root in each, and checks their decimals.
/// If `count` is the number of real roots, each interval then has exactly one.
pub(crate) fn isolated(
    roots: &[IsolatedRoot],
    polynomial: &IntPoly,
    count: usize,
    places: Option<usize>,
) -> Check {
    same("the number of real roots", &roots.len(), &count)?;
    ensure!(
        roots.is_sorted_by(|left, right| left.interval[1] <= right.interval[0]),
        "the intervals overlap or are out of order"
    );
    for (root, place) in roots.iter().zip(1..) {
        ensure!(
            crosses(polynomial, &root.interval[0], &root.interval[1]),
            "interval {place} holds no root"
        );
        decimal(&root.decimal, polynomial, &root.interval, places)?;
    }
    Ok(())
}

/// Checks that `text` is the one root in the interval, correctly rounded: the root must lie within
/// half a unit of the last place.
pub(crate) fn decimal(
    text: &str,
    polynomial: &IntPoly,
    [low, high]: &[Rational; 2],
    places: Option<usize>,
) -> Check {
    let places = places.unwrap_or_else(|| {
        text.split_once('.')
            .map_or(0, |(_, fraction)| fraction.len())
    });
    let wrong = || {
        format!(
            "{} is not the root rounded to {places} places",
            text.chars().take(60).collect::<String>()
        )
    };
    let value = Rational::parse_decimal(text)
        .filter(|value| places <= MAX_PLACES && value.to_decimal(places) == text)
        .ok_or_else(wrong)?;
    let half = Rational::decimal(5.into(), places + 1);
    let (below, above) = (&value - &half, &value + &half);
    let tie = [&below, &above]
        .into_iter()
        .find(|&end| low < end && end <= high && sign_at(polynomial, end) == 0);
    ensure!(
        tie.map_or_else(
            || crosses(polynomial, low.max(&below), high.min(&above)),
            |tie| tie.to_decimal(places) == text
        ),
        "{}",
        wrong()
    );
    Ok(())
}

/// Checks the result's list of real roots: that none is missing, that they are in order and apart,
/// and that each has the right multiplicity and decimal. `irrational` is the number of irrational
/// roots that the working has proved.
pub(crate) fn result(
    roots: &[RealRoot],
    solution: &Solution,
    irrational: usize,
    places: usize,
) -> Check {
    ensure!(places <= MAX_PLACES, "there are too many digits");
    same(
        "the number of real roots",
        &roots.len(),
        &(irrational + solution.rational_roots.len()),
    )?;
    let is_point = |root: &RealRoot| root.interval[0] == root.interval[1];
    let apart = |left: &RealRoot, right: &RealRoot| {
        left.interval[1] < right.interval[0]
            || left.interval[1] == right.interval[0] && !is_point(left) && !is_point(right)
    };
    ensure!(
        roots.is_sorted_by(apart),
        "the intervals of the real roots overlap or are out of order"
    );
    let points: Vec<_> = roots
        .iter()
        .filter(|root| is_point(root))
        .map(|root| (&root.interval[0], root.multiplicity, root.decimal.clone()))
        .collect();
    same(
        "the rational ones among the real roots",
        &points,
        &solution
            .rational_roots
            .iter()
            .map(|root| {
                (
                    &root.value,
                    root.multiplicity,
                    root.value.to_decimal(places),
                )
            })
            .collect(),
    )?;
    for (root, place) in roots.iter().zip(1..).filter(|(root, _)| !is_point(root)) {
        let [low, high] = &root.interval;
        let owner = solution.factors.iter().find(|factor| {
            factor.coefficients.degree() > 1 && crosses(&factor.coefficients, low, high)
        });
        let owner =
            owner.ok_or_else(|| format!("the interval of real root {place} holds no root"))?;
        same(
            format_args!("the multiplicity of real root {place}"),
            &root.multiplicity,
            &owner.multiplicity,
        )?;
        decimal(
            &root.decimal,
            &owner.coefficients,
            &root.interval,
            Some(places),
        )?;
    }
    Ok(())
}
