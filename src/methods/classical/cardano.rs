//! Cardano's formula. With y = u + v and 3uv = −p, the cubic y³ + py + q becomes u³ + v³ = −q. So
//! the sum and the product of u³ and v³ are known, and they are the roots of a quadratic.
//!
//! A rational root y is also the sum of u and v, whose product is known. That gives the cube roots
//! without a cube root sign.

use super::radicals::{depressed, rounded};
use crate::Error;
use crate::algebra::lifting::rational_roots;
use crate::algebra::work::Exhausted;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Numerical;
use crate::trace::{Cardano, Depressed, SimplifiedCubeRoots, Trace};

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(cardano(&f.primitive(), asked.digits)?))
}

pub(crate) fn cardano(cubic: &IntPoly, places: usize) -> Result<Cardano, Exhausted> {
    let equation = depressed(cubic);
    let [q, p] = [0, 1].map(|power| equation.reduced.coefficient(power));
    let discriminant = q.pow(2) / 4 + p.pow(3) / 27;
    let cubes = Surd::around(&(-&q / 2), &discriminant);
    let cosine = (discriminant < 0)
        .then(|| Surd::square_root(&(Rational::from(-3) / &p)).scaled(&(&q * 3 / &p / 2)));
    Ok(Cardano {
        simplified: simplified(&equation, &cubes[0]),
        rounded: rounded(cubic, places)?,
        equation,
        discriminant,
        cubes,
        cosine,
    })
}

fn simplified(equation: &Depressed, cube_of_u: &Surd) -> Option<SimplifiedCubeRoots> {
    // The root furthest from the mean is no double one, and so gives a real u where there is one.
    let roots = rational_roots(&equation.polynomial).into_iter();
    let y = roots
        .map(|root| root - &equation.shift)
        .max_by_key(Rational::abs)?;
    let gap = y.pow(2) / 4 + equation.reduced.coefficient(1) / 3;
    let mut parts = Surd::around(&(&y / 2), &gap);
    if parts[0].put_into(&IntPoly::of(&[1, 0, 0, 0])).least_form() != cube_of_u.least_form() {
        parts.reverse();
    }
    let [high, low] = Surd::around(&(&equation.shift - &y / 2), &(gap * -3));
    Some(SimplifiedCubeRoots {
        parts,
        roots: [(y + &equation.shift).into(), low, high],
    })
}
