//! Each rule's bound, from its rows or its formula.

use crate::algebra::bounds::modulus_bound;
use crate::algebra::{IntPoly, Integer, Rational};
use crate::trace::{Bound, BoundRow, BoundRule};
use crate::verify::check::{Check, ensure, same};

/// Both bounds of one rule. Gives the candidates that lie strictly inside.
pub(crate) fn pair(
    upper: &Bound,
    lower: &Bound,
    rule: BoundRule,
    polynomial: &IntPoly,
    candidates: &[Rational],
) -> Check<Vec<Rational>> {
    bound(upper, rule, polynomial).map_err(|message| format!("upper bound: {message}"))?;
    bound(lower, rule, &polynomial.reflected().with_positive_leader())
        .map_err(|message| format!("lower bound: {message}"))?;
    let (low, high) = (Rational::from(-&lower.value), Rational::from(&upper.value));
    Ok(candidates
        .iter()
        .filter(|&value| low < *value && *value < high)
        .cloned()
        .collect())
}

fn bound(bound: &Bound, rule: BoundRule, polynomial: &IntPoly) -> Check {
    same("the rule", &bound.rule, &rule)?;
    same("the polynomial", &bound.polynomial, polynomial)?;
    if matches!(rule, BoundRule::Laguerre | BoundRule::Newton) {
        searched(bound)
    } else {
        by_formula(bound)
    }
}

/// Checks a bound by Laguerre's or Newton's rule. The last row must pass and the one for the
/// integer before it must fail, so that the bound is the least.
fn searched(bound: &Bound) -> Check {
    let points: Vec<&Integer> = bound.rows.iter().map(|row| &row.at).collect();
    ensure!(
        bound.ratio.is_none()
            && points.is_sorted_by(|left, right| left < right)
            && points.first().is_some_and(|first| **first == 1),
        "the rows do not go up from 1"
    );
    same("the bound", &Some(&bound.value), &points.last().copied())?;
    ensure!(
        bound.value
            <= modulus_bound(&bound.polynomial)
                * Integer::from_count(bound.polynomial.degree() + 1),
        "the bound is not the least"
    );
    ensure!(
        bound.value == 1 || points.contains(&&(&bound.value - 1)),
        "the row just below the bound is missing"
    );
    let derivatives = if bound.rule == BoundRule::Newton {
        bound.polynomial.derivatives()
    } else {
        Vec::new()
    };
    for row in &bound.rows {
        check_row(row, bound, &derivatives)?;
        ensure!(
            row.passes == (row.at == bound.value),
            "only the last row may pass, and it must"
        );
    }
    Ok(())
}

/// Checks the cells of one row, which ends at its first negative cell, and whether it passes. The
/// cells are the values of `derivatives` for Newton's rule, and a synthetic division for
/// Laguerre's, where `derivatives` is empty.
fn check_row(row: &BoundRow, bound: &Bound, derivatives: &[IntPoly]) -> Check {
    let length = bound.polynomial.degree() + 1;
    let mut before = Integer::from(0);
    for (index, (cell, term)) in row
        .cells
        .iter()
        .zip(bound.polynomial.coefficients())
        .enumerate()
    {
        ensure!(
            before >= 0,
            "the row for {} goes on past a negative cell",
            row.at
        );
        let right = derivatives.get(index).map_or_else(
            || &before * &row.at + term,
            |derivative| derivative.value_at(&row.at),
        );
        same(
            format_args!("cell {} of the row for {}", index + 1, row.at),
            cell,
            &right,
        )?;
        before = right;
    }
    ensure!(
        row.cells.len() == length || row.cells.len() < length && before < 0,
        "the row for {} has the wrong length",
        row.at
    );
    same(
        format_args!("whether {} passes", row.at),
        &row.passes,
        &(before >= 0 && bound.polynomial.value_at(&row.at) > 0),
    )
}

/// Checks a bound by Maclaurin's, Lagrange's, Bret's or Cauchy's formula. The ratio must be the
/// largest of those that the rule compares, and the bound must be 1 plus its root, rounded up. With
/// no negative coefficient the bound is 0.
fn by_formula(bound: &Bound) -> Check {
    let terms: Vec<&Integer> = bound.polynomial.coefficients().collect();
    let negative: Vec<usize> = (0..terms.len())
        .filter(|&index| *terms[index] < 0)
        .collect();
    ensure!(
        bound.rows.is_empty() && bound.ratio.is_some() != negative.is_empty(),
        "a formula applies exactly when a coefficient is negative"
    );
    let Some(ratio) = &bound.ratio else {
        return same("the bound", &bound.value, &0.into());
    };
    let against = |index: usize| {
        if bound.rule == BoundRule::Bret {
            terms[..index]
                .iter()
                .filter(|term| term.sign() > 0)
                .copied()
                .cloned()
                .sum()
        } else {
            terms[0].clone()
        }
    };
    let counted = if bound.rule == BoundRule::Cauchy {
        (1..terms.len()).collect()
    } else {
        negative.clone()
    };
    let ratios: Vec<(Integer, Integer)> = counted
        .iter()
        .map(|&index| (terms[index].abs(), against(index)))
        .collect();
    let is_largest = ratios
        .iter()
        .all(|(size, against)| size * &ratio.against <= &ratio.size * against);
    ensure!(
        is_largest && ratios.contains(&(ratio.size.clone(), ratio.against.clone())),
        "{}/{} is not the rule's ratio",
        ratio.size,
        ratio.against
    );
    same(
        "the index of the root",
        &ratio.index,
        &if bound.rule == BoundRule::Lagrange {
            negative[0]
        } else {
            1
        },
    )?;
    let reaches = |root: Integer| root.pow(ratio.index) * &ratio.against >= ratio.size;
    ensure!(
        bound.value >= 2
            && bound.value.bits() <= ratio.size.bits() / ratio.index + 3
            && reaches(&bound.value - 1)
            && !reaches(&bound.value - 2),
        "{} is not the formula's value rounded up",
        bound.value
    );
    Ok(())
}
