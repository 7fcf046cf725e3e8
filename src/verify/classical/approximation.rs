use super::without_roots;
use crate::algebra::real::sign_at;
use crate::algebra::sturm::Counter;
use crate::algebra::tangents::{linear_bounds, parabolic_bounds, rounded_within};
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::trace::{
    ApproximatedRoot, Approximation, ContinuedFractions, Expansion, Leap, Round, Topic,
};
use crate::verify::real_roots::decimal;
use crate::verify::{Check, same};

const MOST_PLACES: usize = 4000;

pub(super) fn approximation(step: &Approximation, f: &IntPoly, topic: Topic) -> Check {
    let irrational = Counter::new(&without_roots(f, &step.rational_roots)?);
    same(
        "the number of roots worked",
        &step.roots.len(),
        &step
            .within
            .as_ref()
            .map_or(irrational.all(), |within| irrational.closed(within)),
    )?;
    let beyond = step
        .within
        .as_ref()
        .map_or(0, |within| irrational.above(&within[1]));
    for (root, later) in step.roots.iter().zip((0..step.roots.len()).rev()) {
        let last = approximated(root, f, topic)?;
        ensure!(
            irrational.closed(last) >= 1
                && (irrational.above(&last[1])..irrational.above(&last[0]))
                    .contains(&(later + beyond)),
            "the roots are not each worked once, in order"
        );
    }
    Ok(())
}

fn approximated<'a>(
    root: &'a ApproximatedRoot,
    f: &IntPoly,
    topic: Topic,
) -> Check<&'a [Rational; 2]> {
    let polynomial = &root.polynomial;
    ensure!(
        polynomial.degree() >= 2 && f.cofactor(polynomial).is_some(),
        "the polynomial worked is not a factor"
    );
    ensure!(
        polynomial
            .derivatives()
            .iter()
            .skip(1)
            .take(3)
            .all(|derivative| Counter::new(derivative).closed(&root.start) == 0),
        "a derivative changes sign on the first bracket"
    );
    let holds_root = |[low, high]: &[Rational; 2]| {
        low < high && sign_at(polynomial, low) * sign_at(polynomial, high) == -1
    };
    let mut bracket = &root.start;
    ensure!(
        holds_root(bracket) && !root.rounds.is_empty(),
        "the first bracket holds no root, or has no round"
    );
    for (round, number) in root.rounds.iter().zip(1..) {
        check_round(round, bracket, polynomial, topic)
            .map_err(|message| format!("round {number}: {message}"))?;
        bracket = &round.bracket;
        ensure!(
            holds_root(bracket),
            "round {number}: the bracket holds no root"
        );
    }
    decimal(&root.decimal, polynomial, bracket, None)?;
    Ok(bracket)
}

fn check_round(round: &Round, old: &[Rational; 2], polynomial: &IntPoly, topic: Topic) -> Check {
    let values = old.each_ref().map(|end| {
        let taylor = polynomial.to_rational().shifted(end);
        [
            taylor.coefficient(0),
            taylor.coefficient(1),
            taylor.coefficient(2) * 2,
        ]
    });
    same("f, f′ and f″", &round.values, &values)?;
    ensure!(round.places <= MOST_PLACES, "there are too many places");
    let slope_end = (0..2)
        .find(|&end| topic == Topic::Newton && (&values[end][0] * &values[end][2]).sign() > 0);
    let radicands = (topic != Topic::Newton).then(|| {
        values
            .each_ref()
            .map(|[f, slope, bend]| slope * slope - f * bend * 2)
    });
    same("the end whose slope is used", &round.slope_end, &slope_end)?;
    same("the radicands", &round.radicands, &radicands)?;
    ensure!(
        radicands
            .iter()
            .flatten()
            .all(|radicand| radicand.sign() >= 0),
        "a radicand is negative"
    );
    let bounds = slope_end.map_or_else(
        || parabolic_bounds(old, &values),
        |end| linear_bounds(old, &values, &values[end][1]),
    );
    // In the decimal form, the signs of f confirm one unit of the last place.
    let floor = round.bracket[0].floor_to(round.places);
    let unit = [
        floor.clone(),
        floor + Rational::decimal(1.into(), round.places),
    ];
    if topic == Topic::Newton && round.bracket == rounded_within(old, &unit, round.places) {
        return Ok(());
    }
    same(
        "the new bracket",
        &round.bracket,
        &rounded_within(old, &bounds, round.places),
    )
}

/// Quotients belong to a root exactly when the last transformed polynomial has a root above 1.
pub(super) fn continued_fractions(step: &ContinuedFractions, f: &IntPoly) -> Check {
    same(
        "the polynomial",
        &step.polynomial,
        &without_roots(f, &step.rational_roots)?,
    )?;
    same(
        "the number of roots expanded",
        &step.roots.len(),
        &Counter::new(&step.polynomial).all(),
    )?;
    for root in &step.roots {
        let start = if root.negative {
            step.polynomial.reflected().with_positive_leader()
        } else {
            step.polynomial.clone()
        };
        let last = expansion(root, &start)?;
        let alike = step
            .roots
            .iter()
            .filter(|other| other.negative == root.negative && other.rows == root.rows)
            .count();
        ensure!(
            step.roots[0].rows.len() == root.rows.len()
                && Counter::new(last).above(&1.into()) == alike,
            "these are not the quotients of a root"
        );
    }
    Ok(())
}

fn expansion<'a>(root: &'a Expansion, start: &'a IntPoly) -> Check<&'a IntPoly> {
    let mut polynomial = start;
    for (index, row) in root.rows.iter().enumerate() {
        ensure!(
            row.quotient >= i64::from(index > 0),
            "quotient {} is too small",
            index + 1
        );
        polynomial = &row.transformed;
        let before = index
            .checked_sub(1)
            .map_or(start, |before| &root.rows[before].transformed);
        same(
            format_args!("transformed polynomial {}", index + 1),
            polynomial,
            &before
                .composed(&IntPoly::with_root(&(-&row.quotient).into()))
                .reversed()
                .with_positive_leader(),
        )?;
        let folded = root.rows[..index]
            .iter()
            .rev()
            .fold(Rational::from(&row.quotient), |tail, row| {
                Rational::from(1) / tail + Rational::from(&row.quotient)
            });
        same(
            format_args!("convergent {}", index + 1),
            &row.convergent,
            &folded,
        )?;
    }
    ensure!(!root.rows.is_empty(), "there is no quotient");
    root.leap
        .iter()
        .try_for_each(|found| leap(found, root, start, polynomial))?;
    Ok(polynomial)
}

fn leap(leap: &Leap, root: &Expansion, start: &IntPoly, last: &IntPoly) -> Check {
    let count = root.rows.len();
    let point = &root.rows[count - 1].convergent;
    let taylor = start.to_rational().shifted(point);
    same(
        "f, f′ and f″",
        &leap.values,
        &[
            taylor.coefficient(0),
            taylor.coefficient(1),
            taylor.coefficient(2) * 2,
        ],
    )?;
    let [value, slope, bend] = &leap.values;
    let q = Rational::from(point.denominator());
    let q_before = Rational::from(count.checked_sub(2).map_or(Integer::from(0), |before| {
        root.rows[before].convergent.denominator()
    }));
    ensure!(
        !slope.is_zero()
            && ((&leap.estimate * &q + q_before) * q * value * slope * 2).alternate(count)
                == slope.pow(2) * 2 - value * bend,
        "the estimate is wrong"
    );
    let (mut rest, mut polynomial) = (Some(leap.estimate.clone()), last.clone());
    for quotient in &leap.accepted {
        let complete = rest
            .filter(|complete| complete.floor() == *quotient && *quotient >= 1)
            .ok_or_else(|| format!("{quotient} is not the estimate's next quotient"))?;
        rest = Rational::from(1).divide_exactly(&(complete - Rational::from(quotient)));
        polynomial = polynomial.shifted(quotient).reversed();
    }
    ensure!(
        Counter::new(&polynomial).above(&1.into()) > 0,
        "the accepted quotients are not those of a root"
    );
    Ok(())
}
