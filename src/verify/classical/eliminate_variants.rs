//! Euler's and Bézout's matrices by the identities that they stand for, and Labatie's divisions.

use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::determinant;
use crate::algebra::{BiPoly, RatPoly, Rational, Ring};
use crate::trace::{Elimination, EliminationWorking, LabatieDivision, PolynomialMatrix};
use crate::verify::check::{Check, ensure, same};

/// Checks the working of Euler's, Bézout's or Labatie's method. The determinant of either matrix
/// must be the resultant, but for a constant factor.
pub(super) fn check(working: &EliminationWorking, step: &Elimination) -> Check {
    let [f, g] = &step.reduced;
    ensure!(
        f.degree().min(g.degree()) > 0,
        "an equation lacks the first unknown"
    );
    match working {
        EliminationWorking::Euler(matrix) => {
            // Euler's matrix is Sylvester's, transposed, and with the other sign for g.
            let column = |(index, row): (usize, &Vec<RatPoly>), power: usize| {
                row[power]
                    .clone()
                    .alternate(usize::from(index >= g.degree()))
            };
            let turned = |power| {
                step.matrix
                    .iter()
                    .enumerate()
                    .map(|row| column(row, power))
                    .collect()
            };
            same(
                "the matrix",
                &matrix.rows,
                &(0..step.matrix.len()).map(turned).collect(),
            )?;
            gives_resultant(matrix, step)
        }
        EliminationWorking::Bezout(matrix) => {
            bezout(&matrix.rows, f, g)?;
            gives_resultant(matrix, step)
        }
        EliminationWorking::Labatie(divisions) if f.degree() < g.degree() => {
            labatie(divisions, g, f)
        }
        EliminationWorking::Labatie(divisions) => labatie(divisions, f, g),
    }
}

fn gives_resultant(matrix: &PolynomialMatrix, step: &Elimination) -> Check {
    same(
        "the determinant",
        &matrix.determinant,
        &determinant(matrix.rows.clone()),
    )?;
    ensure!(
        matrix.determinant.monic() == step.resultant.monic(),
        "the determinant is not the resultant"
    );
    Ok(())
}

/// Checks that the matrix holds the coefficients of (f(x)g(t) − f(t)g(x))/(x − t). Multiplied out,
/// both sides of that identity have degree n in t, so n + 1 values of t prove it.
fn bezout(rows: &[Vec<RatPoly>], f: &BiPoly, g: &BiPoly) -> Check {
    let order = f.degree();
    ensure!(
        g.degree() == order && rows.len() == order && rows.iter().all(|row| row.len() == order),
        "the matrix has the wrong order"
    );
    for value in 0..=order {
        let t = RatPoly::constant(Rational::from_count(value));
        let quotient = rows.iter().fold(BiPoly::of(&[]), |sum, row| {
            &sum.scaled(&t) + &BiPoly::from_descending(row.iter().cloned())
        });
        let divisor = BiPoly::from_descending([RatPoly::of(&[1]), -t.clone()]);
        ensure!(
            &quotient * &divisor == &f.scaled(&g.value_at(&t)) - &g.scaled(&f.value_at(&t)),
            "the matrix does not give the identity"
        );
    }
    Ok(())
}

/// Multiplies each of Labatie's divisions back, and finds its extraneous factor again. The last
/// remainder must be 1.
fn labatie<'a>(
    divisions: &'a [LabatieDivision],
    mut dividend: &'a BiPoly,
    mut divisor: &'a BiPoly,
) -> Check {
    let mut uncancelled = RatPoly::of(&[1]);
    ensure!(
        dividend.content().degree() == 0,
        "an equation has a factor in the second unknown alone"
    );
    for (division, place) in divisions.iter().zip(1..) {
        let LabatieDivision {
            multiplier,
            quotient,
            remainder,
            factor,
            extraneous,
        } = division;
        ensure!(
            divisor.content().degree() == 0
                && remainder.degree() < divisor.degree()
                && !multiplier.is_zero()
                && !factor.is_zero()
                && dividend.scaled(multiplier) == &(divisor * quotient) + &remainder.scaled(factor),
            "division {place} is wrong"
        );
        let multipliers = &uncancelled * multiplier;
        same(
            format_args!("extraneous factor {place}"),
            extraneous,
            &monic_gcd(&multipliers, factor),
        )?;
        uncancelled = multipliers
            .divide_exactly(extraneous)
            .unwrap_or(multipliers);
        (dividend, divisor) = (divisor, remainder);
    }
    ensure!(
        *divisor == BiPoly::of(&[1]),
        "the divisions do not end in 1"
    );
    Ok(())
}
