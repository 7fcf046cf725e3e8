//! Each round of an approximation, and that every bracket holds the root.

use crate::algebra::real::sign_at;
use crate::algebra::sturm::Counter;
use crate::algebra::tangents::{linear_bounds, parabolic_bounds, rounded_within};
use crate::algebra::{IntPoly, Rational};
use crate::trace::{ApproximatedRoot, Approximation, Round, Topic, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::finish::real_roots::decimal;
use crate::verify::known_roots::without_roots;

/// The most decimal places that a round may claim. It is more than any true round has, and keeps a
/// false number from causing a huge power of ten.
const MOST_CHECKED_PLACES: usize = 4000;

/// Checks that each irrational real root, or each in the given interval, is worked once and in
/// ascending order, and that its working is right.
pub(crate) fn check(step: &Approximation, trace: &Trace) -> Check {
    let f = &trace.coefficients.primitive();
    let topic = trace.topic.ok_or("the method is not named")?;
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

/// Checks the working of one root, and gives its last bracket. The first three derivatives must
/// keep their signs on the first bracket, and the polynomial must change sign across every one.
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

/// Checks a round's values against the Taylor expansions at the ends of the old bracket, and that
/// its new bracket is the one that the tangents or the parabolas give.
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
    ensure!(
        round.places <= MOST_CHECKED_PLACES,
        "there are too many places"
    );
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
    // In the decimal form the bracket is one unit of the last place instead. The caller confirms it
    // by the signs of f.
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
