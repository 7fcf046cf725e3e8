//! Three older ways to eliminate an unknown.
//!
//! Euler: f and g share a root exactly when uf = vg for some u and v of lower degrees than g and f.
//! Bézout: at a common root x, f(x)g(t) − f(t)g(x) is 0 for every t. Labatie: each division of
//! Euclid's algorithm keeps the solutions, except that its multiplier adds some, which a gcd finds
//! again.

use crate::Error;
use crate::algebra::bivariate::monic_gcd;
use crate::algebra::determinant::determinant;
use crate::algebra::{BiPoly, RatPoly, Ring};
use crate::trace::{
    Elimination, EliminationMethod, EliminationWorking, LabatieDivision, PolynomialMatrix,
};

/// The working of Euler's, Bézout's or Labatie's method, for two equations with no common factor.
/// `None` for Sylvester's method, whose working every elimination has already, and where the common
/// factor has left nothing to eliminate.
pub(crate) fn working(
    method: EliminationMethod,
    step: &Elimination,
) -> Result<Option<EliminationWorking>, Error> {
    let [f, g] = &step.reduced;
    let refusal = |need: &str| {
        Err(Error::request(
            format!("this method needs {need}"),
            "Sylvester's method takes any system",
        ))
    };
    Ok(Some(match method {
        EliminationMethod::Sylvester => return Ok(None),
        _ if step.system.iter().any(|equation| equation.degree() == 0) => {
            return refusal("the first unknown in both equations");
        }
        _ if f.degree().min(g.degree()) == 0 => return Ok(None),
        EliminationMethod::Euler => EliminationWorking::Euler(with_determinant(euler(f, g))),
        EliminationMethod::Bezout if f.degree() != g.degree() => {
            return refusal("equations of one degree in the first unknown");
        }
        EliminationMethod::Bezout => EliminationWorking::Bezout(with_determinant(bezout(f, g))),
        EliminationMethod::Labatie if f.content().degree() + g.content().degree() > 0 => {
            return refusal("equations with no factor in the second unknown alone");
        }
        EliminationMethod::Labatie if f.degree() < g.degree() => {
            EliminationWorking::Labatie(labatie(g, f))
        }
        EliminationMethod::Labatie => EliminationWorking::Labatie(labatie(f, g)),
    }))
}

fn with_determinant(rows: Vec<Vec<RatPoly>>) -> PolynomialMatrix {
    PolynomialMatrix {
        determinant: determinant(rows.clone()),
        rows,
    }
}

fn euler(f: &BiPoly, g: &BiPoly) -> Vec<Vec<RatPoly>> {
    let sides = [(f.clone(), g.degree()), (-g.clone(), f.degree())];
    let row = |power: usize| {
        let mut entries = Vec::new();
        for (side, count) in &sides {
            entries.extend((0..*count).rev().map(|shift| {
                power
                    .checked_sub(shift)
                    .map_or(RatPoly::of(&[]), |own| side.coefficient(own))
            }));
        }
        entries
    };
    (0..f.degree() + g.degree()).rev().map(row).collect()
}

/// Bézout's matrix: the coefficients of (f(x)g(t) − f(t)g(x))/(x − t), with a row for each power of
/// t. For k > l, (xᵏtˡ − xˡtᵏ)/(x − t) is the sum of xⁱtʲ with i + j = k + l − 1 and l ≤ j < k.
fn bezout(f: &BiPoly, g: &BiPoly) -> Vec<Vec<RatPoly>> {
    let order = f.degree();
    let mut rows = vec![vec![RatPoly::of(&[]); order]; order];
    for k in 1..=order {
        for l in 0..k {
            let cross =
                &(&f.coefficient(k) * &g.coefficient(l)) - &(&f.coefficient(l) * &g.coefficient(k));
            for j in l..k {
                rows[order - 1 - j][order + j - k - l] += &cross;
            }
        }
    }
    rows
}

/// Labatie's divisions: Euclid's algorithm in the first unknown, with each dividend multiplied so
/// that no fraction arises. Each remainder gives up its factor in the second unknown alone, and the
/// part of that factor which the multipliers brought in is recorded as extraneous.
fn labatie(f: &BiPoly, g: &BiPoly) -> Vec<LabatieDivision> {
    let (mut dividend, mut divisor) = (f.clone(), g.clone());
    let (mut divisions, mut uncancelled) = (Vec::new(), RatPoly::of(&[1]));
    while divisor.degree() > 0 {
        let leader = divisor.leader().monic();
        let divided = |multiplier: RatPoly| {
            Some((dividend.scaled(&multiplier).divide(&divisor)?, multiplier))
        };
        let ((quotient, rest), multiplier) = (0..=dividend.degree())
            .find_map(|power| divided(leader.pow(power)))
            .expect("a high enough power of the leader makes the division exact");
        let remainder = rest.primitive_part();
        let factor = rest
            .leader()
            .divide_exactly(&remainder.leader())
            .expect("the content divides every coefficient");
        let multipliers = &uncancelled * &multiplier;
        let extraneous = monic_gcd(&multipliers, &factor);
        uncancelled = multipliers
            .divide_exactly(&extraneous)
            .expect("a gcd divides its arguments");
        (dividend, divisor) = (divisor, remainder.clone());
        divisions.push(LabatieDivision {
            multiplier,
            quotient,
            remainder,
            factor,
            extraneous,
        });
    }
    divisions
}
