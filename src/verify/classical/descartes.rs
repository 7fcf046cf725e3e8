//! The sign changes, and each gap.

use crate::algebra::sturm::coefficient_variations;
use crate::algebra::{IntPoly, Ring};
use crate::trace::{Descartes, Trace};
use crate::verify::check::{Check, ensure, same};

/// Counts the sign changes again, and checks each gap by the two terms around it. Across a gap, the
/// roots that neither f(x) nor f(−x) allows for are non-real.
pub(crate) fn check(step: &Descartes, trace: &Trace) -> Check {
    let polynomial = &trace.coefficients.cleared();
    let changes = |polynomial: &IntPoly| {
        [
            coefficient_variations(polynomial),
            coefficient_variations(&polynomial.reflected()),
        ]
    };
    same(
        "the multiplicity of 0",
        &step.zero_multiplicity,
        &polynomial.without_zero_roots().0,
    )?;
    same("the sign changes", &step.changes, &changes(polynomial))?;
    let mut gaps = step.gaps.iter();
    let present: Vec<usize> = (0..=polynomial.degree())
        .rev()
        .filter(|&power| !polynomial.coefficient(power).is_zero())
        .collect();
    for pair in present.windows(2).filter(|pair| pair[0] > pair[1] + 1) {
        let gap = gaps.next().ok_or("a gap is missing")?;
        let span = pair[0] - pair[1];
        let [positive, negative] = changes(
            &(&IntPoly::monomial(polynomial.coefficient(pair[0]), span)
                + &IntPoly::constant(polynomial.coefficient(pair[1]))),
        );
        same(
            "the gap",
            &(gap.below, gap.missing, gap.like_signs, gap.non_real),
            &(pair[0], span - 1, positive == 0, span - positive - negative),
        )?;
    }
    ensure!(gaps.next().is_none(), "there is a gap too many");
    same(
        "the least number of non-real roots",
        &step.non_real,
        &step.gaps.iter().map(|gap| gap.non_real).sum(),
    )
}
