//! Factors by grouping: the lower half of the terms is a multiple of the common factor, and so must
//! be the higher half.

use crate::algebra::IntPoly;
use crate::algebra::forms::{is_binomial, powers};
use crate::trace::{Factored, Grouping};

/// The two factors that grouping gives, or `None` if the terms do not group. Needs a primitive
/// polynomial with a constant term.
pub(crate) fn grouping(polynomial: &IntPoly) -> Option<Grouping> {
    let powers = powers(polynomial);
    if powers.len() < 4 {
        return None;
    }
    let lower = polynomial.ascending()[..=powers[powers.len() / 2 - 1]].to_vec();
    let common = IntPoly::from_ascending(lower).primitive();
    let taken = polynomial.cofactor(&common).filter(is_binomial)?;
    (taken.degree() > common.degree()).then(|| Grouping {
        polynomial: polynomial.clone(),
        product: Factored::of([&common, &taken]),
        common,
        taken,
    })
}
