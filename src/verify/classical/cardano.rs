//! Cardano's formula, by the sums and the products that its numbers must have.

use super::radicals::{depressed, pair, rounded};
use crate::algebra::lifting::rational_roots;
use crate::algebra::{IntPoly, Rational};
use crate::trace::{Cardano, SimplifiedCubeRoots, Trace};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Cardano, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive())
}

/// Checks Cardano's working for this cubic: the reduced equation, D, the two cubes, the cosine if
/// there are three real roots, any simplified cube roots, and the decimals.
pub(crate) fn check_on(step: &Cardano, cubic: &IntPoly) -> Check {
    depressed(&step.equation, cubic)?;
    let [q, p] = [0, 1].map(|power| step.equation.reduced.coefficient(power));
    same(
        "108 D",
        &(&step.discriminant * 108),
        &(p.pow(3) * 4 + q.pow(2) * 27),
    )?;
    pair("the cubes", &step.cubes, -&q, -p.pow(3) / 27)?;
    // The square and the sign of cos θ follow from |u³|² = −p³/27 and the real part of u³, −q/2.
    let cosine = (step.discriminant < 0).then(|| (q.pow(2) * -27 / p.pow(3) / 4, -q.sign()));
    let recorded = step.cosine.as_ref().map(|cosine| {
        let square = cosine
            .times(cosine)
            .and_then(|square| square.to_rational().cloned());
        (
            square
                .filter(|_| cosine.is_real() && (cosine.radicand == 1) == (cosine.coefficient == 0))
                .unwrap_or((-1).into()),
            cosine.sign(),
        )
    });
    same("the square and the sign of the cosine", &recorded, &cosine)?;
    same(
        "whether the cube roots come out",
        &step.simplified.is_some(),
        &!rational_roots(cubic).is_empty(),
    )?;
    if let Some(simplified) = &step.simplified {
        cube_roots(simplified, step)?;
    }
    rounded(&step.rounded, cubic)
}

/// Checks the simplified cube roots of a cubic with a rational root: u and v by their sum, their
/// product and their cubes, and the other two roots by the quadratic factor that is left.
fn cube_roots(found: &SimplifiedCubeRoots, step: &Cardano) -> Check {
    let (shift, p) = (&step.equation.shift, step.equation.reduced.coefficient(1));
    let [first, others @ ..] = &found.roots;
    let x: &Rational = first
        .to_rational()
        .filter(|_| first.radicand == 1)
        .ok_or("the first root is not rational")?;
    pair("the cube roots", &found.parts, x - shift, -p / 3)?;
    for (part, cube) in found.parts.iter().zip(&step.cubes) {
        ensure!(
            part.put_into(&IntPoly::of(&[1, 0, 0, 0])).least_form() == cube.least_form(),
            "a cube root is wrong"
        );
    }
    let rest = step
        .equation
        .polynomial
        .cofactor(&IntPoly::with_root(x))
        .ok_or("the first root is no root")?
        .to_rational()
        .monic();
    pair(
        "the other roots",
        others,
        -rest.coefficient(1),
        rest.coefficient(0),
    )
}
