//! The two numbers of an inspection, and the factors that they give.

use crate::algebra::IntPoly;
use crate::trace::{Factored, Inspection};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Inspection) -> Check {
    ensure!(
        step.polynomial.degree() == 2,
        "the polynomial is no quadratic"
    );
    let [c, b, a] = [0, 1, 2].map(|power| step.polynomial.coefficient(power));
    let [m, n] = &step.numbers;
    same("the sum of the two numbers", &(m + n), &b)?;
    same("the product of the two numbers", &(m * n), &(&a * c))?;
    let factors =
        [m, n].map(|number| IntPoly::from_descending([a.clone(), number.clone()]).primitive());
    same("the factors", &step.product, &Factored::of(&factors))
}
