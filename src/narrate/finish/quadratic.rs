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

/// The stages of the quadratic formula with its numbers put in, as far as they keep the sign ±.
pub(crate) fn with_numbers(step: &Quadratic) -> Vec<Formula> {
    let minus_b = -step.polynomial.coefficient(1);
    let with_root = |root: Formula| {
        let first = if minus_b == 0 {
            Formula::default()
        } else {
            (&minus_b).into()
        };
        math!("‹@ ± @›⁄@", first, root, &(step.polynomial.leader() * 2))
    };
    // A square's root is taken at once, and √0 and √1 are not worth writing.
    let exact = step.roots[0]
        .to_rational()
        .map(|_| with_root((&step.discriminant.root(2)).into()));
    let radical = (step.discriminant < 0 || step.discriminant > 1)
        .then(|| with_root(math!("√@", &step.discriminant)));
    radical.into_iter().chain(exact).collect()
}

/// Writes the discriminant, what kind of roots it gives, and the formula worked through to them.
/// Two different rational roots end as a set, and other roots as one expression.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Quadratic) {
    let by_formula = Formula::chain(with_numbers(step));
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
