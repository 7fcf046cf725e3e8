use crate::algebra::sturm::coefficient_variations;
use crate::algebra::{IntPoly, Ring};
use crate::trace::{Descartes, Gap};

/// The rule of signs. An odd run of missing terms forces one non-real root more between like
/// signs, and one fewer between unlike signs.
pub(crate) fn descartes(polynomial: &IntPoly) -> Descartes {
    let terms: Vec<_> = polynomial
        .ascending()
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, term)| !term.is_zero())
        .collect();
    let mut gaps = Vec::new();
    for pair in terms.windows(2) {
        let (missing, like_signs) = (
            pair[0].0 - pair[1].0 - 1,
            pair[0].1.sign() == pair[1].1.sign(),
        );
        if missing > 0 {
            let non_real = if like_signs {
                missing + missing % 2
            } else {
                missing - missing % 2
            };
            gaps.push(Gap {
                below: pair[0].0,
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
