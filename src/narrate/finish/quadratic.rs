//! The quadratic formula.

use crate::algebra::IntPoly;
use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, say};
use crate::trace::Quadratic;

/// b² − 4ac with its numbers.
pub(crate) fn discriminant_working(quadratic: &IntPoly) -> Formula {
    let [c, b, a] = [0, 1, 2].map(|power| Formula::from(&quadratic.coefficient(power)).bracketed());
    math!("@ - 4 · @ · @", b.power(2), a, c)
}

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Quadratic) {
    let minus_b = -step.polynomial.coefficient(1);
    let by_formula = math!(
        "‹@ ± √@›⁄@",
        if minus_b == 0 {
            Formula::default()
        } else {
            (&minus_b).into()
        },
        &step.discriminant,
        &(step.polynomial.leader() * 2)
    );
    let roots = match &step.roots {
        [low, high] if low.to_rational().is_some() && low != high => {
            math!(
                "@ = @, ~ @ ∈ @",
                writer.variable,
                by_formula,
                writer.variable,
                Formula::set([low, high])
            )
        }
        [_, high] => Formula::chain([
            writer.variable.into(),
            by_formula,
            Formula::surd(high, true),
        ]),
    };
    let nature = if step.roots[0].to_rational().is_some() {
        "rational"
    } else if step.roots[0].is_real() {
        "irrational"
    } else {
        "complex"
    };
    say!(
        writer,
        "quadratic",
        polynomial = writer.polynomial(&step.polynomial),
        working = discriminant_working(&step.polynomial),
        discriminant = &step.discriminant,
        nature = nature,
        roots = roots
    );
}
