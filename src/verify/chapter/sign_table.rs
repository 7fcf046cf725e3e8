//! A table of signs, by putting a number from each interval into each factor and into the whole.

use crate::algebra::real::sign_at;
use crate::algebra::{RatPoly, Rational};
use crate::trace::{Factor, FinalAnswer, RealRoot, Relation, SignTable, Solution};
use crate::verify::answer;
use crate::verify::check::{Check, same};

/// Checks every row, and gives the solutions. The result has been checked already.
pub(crate) fn check(
    step: &SignTable,
    polynomial: &RatPoly,
    relation: Relation,
    solution: &Solution,
) -> Check<FinalAnswer> {
    let roots = solution
        .real_roots
        .as_ref()
        .ok_or("the real roots are missing")?;
    let samples = samples(roots);
    let row = |factor: &Factor| {
        let simple: Vec<i8> = samples
            .iter()
            .map(|at| sign_at(&factor.coefficients, at))
            .collect();
        let mut signs = vec![simple[0]];
        for pair in simple.windows(2) {
            signs.extend([if pair[0] == pair[1] { pair[0] } else { 0 }, pair[1]]);
        }
        signs
            .into_iter()
            .map(|sign| {
                if factor.multiplicity % 2 == 1 {
                    sign
                } else {
                    sign.abs()
                }
            })
            .collect()
    };
    same(
        "the signs of the factors",
        &step.factors,
        &solution.factors.iter().map(row).collect::<Vec<Vec<i8>>>(),
    )?;
    let cleared = polynomial.cleared();
    let between: Vec<i8> = samples.iter().map(|at| sign_at(&cleared, at)).collect();
    let whole: Vec<i8> = between.iter().flat_map(|&sign| [0, sign]).skip(1).collect();
    same("the signs of the product", &step.product, &whole)?;
    Ok(answer::intervals(relation, roots, &between))
}

/// One number left of the roots, one between each two, and one right of them.
pub(super) fn samples(roots: &[RealRoot]) -> Vec<Rational> {
    let (Some(first), Some(last)) = (roots.first(), roots.last()) else {
        return vec![0.into()];
    };
    let between = roots
        .windows(2)
        .map(|pair| pair[0].interval[1].midpoint(&pair[1].interval[0]));
    [&first.interval[0] - 1]
        .into_iter()
        .chain(between)
        .chain([&last.interval[1] + 1])
        .collect()
}
