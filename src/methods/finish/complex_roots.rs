//! The non-real roots of the higher factors. The steps for the real roots say how many there are.

use crate::algebra::IntPoly;
use crate::algebra::complex::{enclose, new_budget};
use crate::algebra::work::{Budget, Exhausted};
use crate::trace::{ComplexRoots, EnclosedRoot, RealRoots};

pub(crate) fn complex_roots<'a>(
    counted: impl Iterator<Item = &'a RealRoots>,
    places: usize,
) -> Result<Vec<ComplexRoots>, Exhausted> {
    let budget = &mut new_budget();
    counted
        .filter(|real| real.non_real > 0)
        .map(|real| enclosed(&real.polynomial, real.non_real / 2, places, budget))
        .collect()
}

/// The step that encloses and rounds each root above the real axis. The polynomial must have only
/// simple roots, none of them 0.
pub(crate) fn enclosed(
    polynomial: &IntPoly,
    pairs: usize,
    places: usize,
    budget: &mut Budget,
) -> Result<ComplexRoots, Exhausted> {
    let found = enclose(polynomial, pairs, places, budget)?;
    let roots = found.centres.into_iter().zip(found.rounded);
    Ok(ComplexRoots {
        polynomial: polynomial.clone(),
        radius: found.radius,
        roots: roots
            .map(|(centre, decimals)| EnclosedRoot { centre, decimals })
            .collect(),
    })
}
