//! The non-real roots of the higher factors. The steps for the real roots say how many there are.

use crate::algebra::complex::{enclose, new_budget};
use crate::algebra::work::Exhausted;
use crate::trace::{ComplexRoots, EnclosedRoot, RealRoots};

pub(crate) fn complex_roots<'a>(
    counted: impl Iterator<Item = &'a RealRoots>,
    places: usize,
) -> Result<Vec<ComplexRoots>, Exhausted> {
    let budget = &mut new_budget();
    let mut steps = Vec::new();
    for real in counted.filter(|real| real.non_real > 0) {
        let found = enclose(&real.polynomial, real.non_real / 2, places, budget)?;
        let roots = found.centres.into_iter().zip(found.rounded);
        steps.push(ComplexRoots {
            polynomial: real.polynomial.clone(),
            radius: found.radius,
            roots: roots
                .map(|(centre, decimals)| EnclosedRoot { centre, decimals })
                .collect(),
        });
    }
    Ok(steps)
}
