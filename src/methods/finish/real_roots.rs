//! The real roots of all the factors, and each factor's Descartes and Sturm working.

use crate::algebra::real::{Root, all_roots, isolate, new_budget, separate, sign_at};
use crate::algebra::sturm::{chain, coefficient_variations, sign_at_infinity, variations};
use crate::algebra::work::Exhausted;
use crate::algebra::{IntPoly, Rational};
use crate::trace::{Factor, IsolatedRoot, RealRoot, RealRoots, SignRow, SturmTable};

/// The limits on a Sturm chain that is shown. A longer chain, or one with longer numbers, is not
/// worth reading.
const MOST_STURM_DEGREE: usize = 12;
const MOST_STURM_BITS: usize = 160;

/// The roots of the result, and a step for each factor of degree 3 or more.
pub(crate) fn real_roots(
    factors: &[Factor],
    places: usize,
) -> Result<(Vec<RealRoot>, Vec<RealRoots>), Exhausted> {
    let budget = &mut new_budget();
    let (mut roots, mut owners) = (Vec::new(), Vec::new());
    for (owner, factor) in factors.iter().enumerate() {
        match factor.coefficients.ascending() {
            [constant, leader] => roots.push(Root::Exact(Rational::new(-constant, leader.clone()))),
            _ => roots.extend(isolate(&factor.coefficients, budget)?),
        }
        owners.resize(roots.len(), owner);
    }
    let mut all = Vec::with_capacity(roots.len());
    let mut by_factor = vec![Vec::new(); factors.len()];
    for (index, cell) in separate(&mut roots, budget)? {
        let (root, factor) = (&mut roots[index], &factors[owners[index]]);
        let decimal = root.decimal(places, budget)?;
        let interval = root
            .exact()
            .map_or(cell, |value| [value.clone(), value.clone()]);
        if factor.coefficients.degree() > 2 {
            by_factor[owners[index]].push(IsolatedRoot {
                interval: interval.clone(),
                decimal: decimal.clone(),
            });
        }
        all.push(RealRoot {
            interval,
            decimal,
            multiplicity: factor.multiplicity,
        });
    }
    let higher = factors
        .iter()
        .zip(by_factor)
        .filter(|(factor, _)| factor.coefficients.degree() > 2);
    Ok((
        all,
        higher
            .map(|(factor, roots)| step(factor.coefficients.clone(), roots))
            .collect(),
    ))
}

/// The working for one factor whose real roots are known: Descartes' sign changes, and Sturm's
/// table at the ends of the roots' intervals if the chain is short enough to read.
fn step(polynomial: IntPoly, roots: Vec<IsolatedRoot>) -> RealRoots {
    let members = if polynomial.degree() <= MOST_STURM_DEGREE {
        chain(&polynomial, MOST_STURM_BITS)
    } else {
        None
    };
    RealRoots {
        changes: [
            coefficient_variations(&polynomial),
            coefficient_variations(&polynomial.reflected()),
        ],
        sturm: members.map(|members| {
            sturm_table(
                members,
                roots
                    .iter()
                    .flat_map(|root| root.interval.clone())
                    .collect(),
            )
        }),
        non_real: polynomial.degree() - roots.len(),
        polynomial,
        roots,
    }
}

/// The signs of the chain's members, and their number of changes, at −∞, at each of the points in
/// ascending order, and at +∞.
pub(crate) fn sturm_table(chain: Vec<IntPoly>, mut points: Vec<Rational>) -> SturmTable {
    points.sort();
    points.dedup();
    let row = |at: Option<Rational>, direction| {
        let signs: Vec<i8> = chain
            .iter()
            .map(|member| {
                at.as_ref().map_or_else(
                    || sign_at_infinity(member, direction),
                    |at| sign_at(member, at),
                )
            })
            .collect();
        SignRow {
            at,
            changes: variations(signs.iter().copied()),
            signs,
        }
    };
    let rows = [row(None, -1)]
        .into_iter()
        .chain(points.into_iter().map(|at| row(Some(at), 0)))
        .chain([row(None, 1)])
        .collect();
    SturmTable { chain, rows }
}

/// Every distinct real root, in a cell (a, b] of its own and as a decimal.
pub(crate) fn isolated_roots(
    polynomial: &IntPoly,
    places: usize,
) -> Result<Vec<IsolatedRoot>, Exhausted> {
    let budget = &mut new_budget();
    let isolated = |(mut root, interval): (Root, _)| {
        Ok(IsolatedRoot {
            interval,
            decimal: root.decimal(places, budget)?,
        })
    };
    all_roots(polynomial, &mut new_budget())?
        .into_iter()
        .map(isolated)
        .collect()
}
