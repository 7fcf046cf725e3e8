//! The start and the end of Cardano's and Ferrari's methods.

use crate::algebra::complex::new_budget;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::work::Exhausted;
use crate::algebra::{IntPoly, Rational};
use crate::methods::finish::complex_roots::enclosed;
use crate::methods::finish::real_roots::isolated_roots;
use crate::trace::{Depressed, RoundedRoots};

/// Moves the mean of the roots to 0, which removes the second term.
pub(super) fn depressed(polynomial: &IntPoly) -> Depressed {
    let (monic, degree) = (polynomial.to_rational().monic(), polynomial.degree());
    let shift = -monic.coefficient(degree - 1) / Rational::from_count(degree);
    Depressed {
        polynomial: polynomial.clone(),
        reduced: monic.shifted(&shift),
        shift,
    }
}

pub(super) fn rounded(polynomial: &IntPoly, places: usize) -> Result<RoundedRoots, Exhausted> {
    let simple = squarefree_part(polynomial);
    let real = isolated_roots(&simple, places)?;
    let pairs = (simple.degree() - real.len()) / 2;
    let complex = (pairs > 0).then(|| {
        enclosed(
            &simple.without_zero_roots().1,
            pairs,
            places,
            &mut new_budget(),
        )
    });
    Ok(RoundedRoots {
        places,
        real,
        complex: complex.transpose()?,
    })
}
