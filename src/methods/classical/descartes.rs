//! Descartes' rule of signs, and the gap rule.
//!
//! The positive roots number the sign changes of f(x), less an even number, and the negative ones
//! those of f(−x). Across a run of missing terms the two counts together gain less than the degree
//! drops, and the difference must be non-real roots. That is the length of an even run. An odd run
//! forces one more between like signs, and one fewer between unlike signs.

use crate::Error;
use crate::algebra::sturm::coefficient_variations;
use crate::algebra::{IntPoly, Ring};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Given;
use crate::trace::{Descartes, Gap, Trace};

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(descartes(&given.polynomial.cleared())))
}

/// Counts the sign changes of f(x) and of f(−x), and the non-real roots that each run of missing
/// terms forces.
fn descartes(polynomial: &IntPoly) -> Descartes {
    let terms: Vec<_> = polynomial
        .ascending()
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, term)| !term.is_zero())
        .collect();
    let mut gaps = Vec::new();
    for pair in terms.windows(2) {
        let ((higher, before), (lower, after)) = (pair[0], pair[1]);
        let missing = higher - lower - 1;
        let like_signs = before.sign() == after.sign();
        if missing > 0 {
            let non_real = if like_signs {
                missing + missing % 2
            } else {
                missing - missing % 2
            };
            gaps.push(Gap {
                below: higher,
                missing,
                like_signs,
                non_real,
            });
        }
    }
    Descartes {
        zero_multiplicity: polynomial.without_zero_roots().0,
        changes: [
            coefficient_variations(polynomial),
            coefficient_variations(&polynomial.reflected()),
        ],
        non_real: gaps.iter().map(|gap| gap.non_real).sum(),
        gaps,
    }
}
